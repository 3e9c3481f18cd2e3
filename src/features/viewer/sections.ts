import type { Cue } from './cues.js';
import type { Level, LogFormat, SectionCue } from './formats/log-format.js';

export interface Section {
  readonly start: SectionCue & { readonly format: LogFormat; readonly line: number };
  readonly parent: Section | undefined;
  /** The line after its last; `Infinity` until it has ended. */
  end: number;
  /** Whether it is shown open, until a person decides. */
  open: boolean;
  /** Whether a later line has asked for it to be open. */
  wanted: boolean;
  seconds: number | undefined;
}

/** The sections and the levels that a log's cues make. The newest cues can be taken back, since their lines may change. */
export class Outline {
  /** In the order that they start. */
  readonly sections: Section[] = [];
  readonly levels = new Map<number, Level>();
  /** The lines of the errors, in order. */
  readonly errors: number[] = [];
  /** The first line whose section has changed since a reader last set this. */
  changedFrom = 0;
  /** The innermost section that has not ended. */
  #running: Section | undefined;
  /** What takes back the cues that were added for now. */
  #undo: (() => void)[] | undefined;

  add(cues: readonly Cue[]): void {
    for (const cue of cues) this.#take(cue);
  }

  addForNow(cues: readonly Cue[]): void {
    const [running, sections, errors] = [this.#running, this.sections.length, this.errors.length];
    this.#undo = [
      () => {
        this.#running = running;
        this.sections.length = sections;
        this.errors.length = errors;
        for (const cue of cues) this.levels.delete(cue.line);
      },
    ];
    this.add(cues);
  }

  takeBack(): void {
    for (const undo of this.#undo?.reverse() ?? []) undo();
    this.#undo = undefined;
  }

  #take(cue: Cue): void {
    const { kind, line, format } = cue;
    if (kind === 'end' || kind === 'last' || (kind === 'start' && !format.nests))
      this.#end(cue as Section['start']);
    if (kind === 'start') {
      const start = cue as Section['start'];
      this.#running = {
        start,
        parent: this.#running,
        end: Infinity,
        open: !start.closed,
        wanted: false,
        seconds: undefined,
      };
      this.sections.push(this.#running);
    } else if (kind !== 'end' && kind !== 'last' && kind !== 'expand') this.levels.set(line, kind);
    if (kind === 'error') this.errors.push(line);
    if (kind !== 'error' && kind !== 'expand') return;
    for (let section = this.#running; section && !section.wanted; section = section.parent)
      this.#change(section, { open: true, wanted: true });
  }

  /** Ends the innermost section of the cue's format and name, and all inside that. */
  #end({ kind, format, name, line, time }: Section['start']): void {
    let ended = this.#running;
    while (ended && (ended.start.format !== format || ended.start.name !== name)) ended = ended.parent;
    if (!ended) return;
    for (let section = this.#running!; section !== ended.parent; section = section.parent!) {
      const open = section.start.format.closesWhenDone ? section.wanted : section.open;
      const startTime = section === ended ? section.start.time : undefined;
      const seconds = startTime === undefined || time === undefined ? undefined : time - startTime;
      this.#change(section, { end: kind === 'last' ? line + 1 : line, open, seconds });
    }
    this.#running = ended.parent;
  }

  #change(section: Section, change: Partial<Section>): void {
    if (this.#undo) {
      const before = { ...section };
      this.#undo.push(() => this.#set(section, before));
    }
    this.#set(section, change);
  }

  #set(section: Section, values: Partial<Section>): void {
    Object.assign(section, values);
    this.changedFrom = Math.min(this.changedFrom, section.start.line);
  }
}

export const holds = ({ start, end }: Section, first: number, last = first): boolean =>
  last > start.line && first < end;

/** Such as `1m 05s`. */
export function duration(seconds: number): string {
  const [hours, minutes, rest] = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) =>
    Math.floor(Math.max(0, part)),
  );
  const padded = (part = 0) => String(part).padStart(2, '0');
  if (hours) return `${hours}h ${padded(minutes)}m ${padded(rest)}s`;
  return minutes ? `${minutes}m ${padded(rest)}s` : `${rest}s`;
}
