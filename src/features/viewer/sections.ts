import type { Cue } from './cues.js';
import type { Level, LogFormat, SectionCue } from './formats/log-format.js';

export interface Section {
  readonly start: SectionCue & { readonly format: LogFormat; readonly line: number };
  readonly parent: Section | undefined;
  /** The number of the line after the section. It is `Infinity` until the section ends. */
  end: number;
  /** Whether the section is open, unless the user has opened or closed it. */
  open: boolean;
  /** Whether an error or an `expand` cue has forced the section open. */
  isForcedOpen: boolean;
  seconds: number | undefined;
}

/**
 * The sections and levels built from a log's cues. The newest cues can be undone, because their lines may
 * still change.
 */
export class Outline {
  /** The sections, in the order that they start. */
  readonly sections: Section[] = [];
  readonly levels = new Map<number, Level>();
  /** The lines of the errors, in order. */
  readonly errors: number[] = [];
  /** The first line whose section has changed since `Folds` last reset this field. */
  changedFrom = 0;
  /** The innermost section that has not ended. */
  #running: Section | undefined;
  /** The functions that undo the tentative cues. */
  #undo: (() => void)[] | undefined;

  add(cues: readonly Cue[]): void {
    for (const cue of cues) this.#take(cue);
  }

  addTentative(cues: readonly Cue[]): void {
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

  undoTentative(): void {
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
        isForcedOpen: false,
        seconds: undefined,
      };
      this.sections.push(this.#running);
    } else if (kind !== 'end' && kind !== 'last' && kind !== 'expand') this.levels.set(line, kind);
    if (kind === 'error') this.errors.push(line);
    if (kind !== 'error' && kind !== 'expand') return;
    for (let section = this.#running; section && !section.isForcedOpen; section = section.parent)
      this.#change(section, { open: true, isForcedOpen: true });
  }

  /** Ends the innermost section with the cue's format and name, and all sections inside it. */
  #end({ kind, format, name, line, time }: Section['start']): void {
    let ended = this.#running;
    while (ended && (ended.start.format !== format || ended.start.name !== name)) ended = ended.parent;
    if (!ended) return;
    for (let section = this.#running!; section !== ended.parent; section = section.parent!) {
      const open = section.start.format.closesWhenDone ? section.isForcedOpen : section.open;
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

/** Formats a duration, such as `1m 05s`. */
export function duration(seconds: number): string {
  const [hours, minutes, rest] = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) =>
    Math.floor(Math.max(0, part)),
  );
  const padded = (part = 0) => String(part).padStart(2, '0');
  if (hours) return `${hours}h ${padded(minutes)}m ${padded(rest)}s`;
  return minutes ? `${minutes}m ${padded(rest)}s` : `${rest}s`;
}
