import type { Terminal } from '../../core/store/types.js';
import { countWhile } from '../../core/text/sorted.js';
import type { CommandStart } from './shell-reports.js';
import { type CommandEnd, watchCommands } from './watch-commands.js';

export interface ListedCommand extends CommandStart {
  readonly id: number;
  ended?: Pick<CommandEnd, 'exitCode' | 'duration' | 'end'>;
}

const LEAST_LIMIT = 64;

/** The commands of which something is still in the log, in order. */
export class CommandList {
  #all: ListedCommand[] = [];
  readonly #listeners = new Set<() => void>();
  #changes = 0;
  /** At this length, those that have left the log are dropped. */
  #limit = LEAST_LIMIT;
  #isTelling = false;

  constructor(terminal: Terminal) {
    const running = new Set<ListedCommand>();
    watchCommands(terminal, {
      onStart: (started) => {
        if (this.#all.length >= this.#limit) this.#prune();
        const command = { ...started, id: this.#changes };
        this.#all.push(command);
        running.add(command);
        this.#changed();
      },
      onEnd: ({ start, exitCode, duration, end }) => {
        const command = [...running].find((each) => each.start === start)!;
        running.delete(command);
        command.ended = { exitCode, duration, end };
        this.#changed();
      },
    });
  }

  readonly subscribe = (listener: () => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  /** Those whose prompts are in some lines. Of several in one line, the last has written over the others. */
  within(first: number, last: number): ListedCommand[] {
    const [from, to] = [this.#countBefore(first), this.#countBefore(last + 1)];
    const found = this.#all.slice(from, to);
    const byLine = new Map(found.map((command) => [command.prompt.line, command]));
    byLine.delete(null);
    return [...byLine.values()];
  }

  /** The nearest whose prompt is before a line, or after it. */
  beside(line: number, step: number): ListedCommand | undefined {
    const all = this.#all;
    let at = step < 0 ? this.#countBefore(line) - 1 : this.#countBefore(line + 1);
    while (all[at]?.prompt.line === null) at += step;
    return all[at];
  }

  /** The one whose output runs from above the view on through some lines. */
  covering(first: number, last: number): ListedCommand | undefined {
    const at = this.#countBefore(first);
    let next = at;
    while (this.#all[next]?.prompt.line === null) next++;
    const candidates = this.#all.slice(Math.max(0, at - 1), next);
    return candidates.findLast((command) => {
      // One that has cleared the screen has no prompt that could have scrolled away.
      const hasScrolled = command.prompt.line !== null || first > 0;
      return hasScrolled && (!command.ended || (command.ended.end.line ?? -1) > last);
    });
  }

  /** A prompt that has left the log counts as being just before the next one that has not. */
  #countBefore(line: number): number {
    const all = this.#all;
    const gone = all.findIndex(({ prompt }) => prompt.line !== null) - 1;
    if (gone > 0) all.splice(0, gone);
    return countWhile(all.length, (index) => {
      let at = index;
      while (all[at]?.prompt.line === null) at++;
      return (all[at]?.prompt.line ?? Infinity) < line;
    });
  }

  #prune(): void {
    const lines = this.#all.map(({ prompt }) => prompt.line);
    this.#all = this.#all.filter(({ ended }, at) => {
      if (lines[at] === null) return !ended || (ended.end.line !== null && lines[at + 1] !== null);
      return lines[at] !== lines[at + 1];
    });
    this.#limit = Math.max(LEAST_LIMIT, Math.ceil(1.25 * this.#all.length));
  }

  /** A write may hold any number of commands, so listeners hear of them afterwards. */
  #changed(): void {
    this.#changes++;
    if (this.#isTelling) return;
    this.#isTelling = true;
    queueMicrotask(() => {
      this.#isTelling = false;
      for (const listener of this.#listeners) listener();
    });
  }
}

const lists = /* @__PURE__ */ new WeakMap<Terminal['store'], CommandList>();

/** A terminal's list. It lasts as long as the terminal, so that a view that is mounted again has its marks. */
export const commandsOf = (terminal: Terminal): CommandList =>
  lists.get(terminal.store) ?? lists.set(terminal.store, new CommandList(terminal)).get(terminal.store)!;
