import type { Terminal } from '../../core/store/types.js';
import { countWhile } from '../../core/text/sorted.js';
import type { CommandStart } from './shell-reports.js';
import { type CommandEnd, watchCommands } from './watch-commands.js';

export interface ListedCommand extends CommandStart {
  readonly id: number;
  ended?: Pick<CommandEnd, 'exitCode' | 'duration' | 'end'>;
}

const MIN_LIMIT = 64;

/** The commands that are still at least partly in the log, in order. */
export class CommandList {
  #all: ListedCommand[] = [];
  readonly #listeners = new Set<() => void>();
  #changes = 0;
  /** When the list reaches this length, the commands that have left the log are dropped. */
  #limit = MIN_LIMIT;
  #isNotifyScheduled = false;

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

  /**
   * The commands whose prompts are in a range of lines. If several share a line, only the last is returned,
   * since it overwrote the others.
   */
  within(first: number, last: number): ListedCommand[] {
    const [from, to] = [this.#countBefore(first), this.#countBefore(last + 1)];
    const found = this.#all.slice(from, to);
    const byLine = new Map(found.map((command) => [command.prompt.line, command]));
    byLine.delete(null);
    return [...byLine.values()];
  }

  /** The nearest command whose prompt is before a line, or after it if `step` is positive. */
  beside(line: number, step: number): ListedCommand | undefined {
    const all = this.#all;
    let at = step < 0 ? this.#countBefore(line) - 1 : this.#countBefore(line + 1);
    while (all[at]?.prompt.line === null) at += step;
    return all[at];
  }

  /** The command whose output starts above line `first` and continues past line `last`. */
  covering(first: number, last: number): ListedCommand | undefined {
    const at = this.#countBefore(first);
    let next = at;
    while (this.#all[next]?.prompt.line === null) next++;
    const candidates = this.#all.slice(Math.max(0, at - 1), next);
    return candidates.findLast((command) => {
      // A command that cleared the screen has no prompt, but that does not mean that the prompt scrolled
      // away.
      const hasScrolled = command.prompt.line !== null || first > 0;
      return hasScrolled && (!command.ended || (command.ended.end.line ?? -1) > last);
    });
  }

  /**
   * Counts the commands before a line. A prompt that has left the log counts as just before the next
   * remaining prompt.
   */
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
    this.#limit = Math.max(MIN_LIMIT, Math.ceil(1.25 * this.#all.length));
  }

  /** One write may contain many commands, so listeners are notified once, in a microtask. */
  #changed(): void {
    this.#changes++;
    if (this.#isNotifyScheduled) return;
    this.#isNotifyScheduled = true;
    queueMicrotask(() => {
      this.#isNotifyScheduled = false;
      for (const listener of this.#listeners) listener();
    });
  }
}

const lists = /* @__PURE__ */ new WeakMap<Terminal['store'], CommandList>();

/** A terminal's command list. It lasts as long as the terminal, so a remounted view keeps its icons. */
export const commandsOf = (terminal: Terminal): CommandList =>
  lists.get(terminal.store) ?? lists.set(terminal.store, new CommandList(terminal)).get(terminal.store)!;
