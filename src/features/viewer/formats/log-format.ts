/** How a line stands out. */
export type Level = 'error' | 'warning' | 'notice' | 'command' | 'section' | 'debug';

/** What a line says of a log's sections. */
export interface SectionCue {
  /** `last` ends a section after its line, and `end` before it. `expand` opens those that are running. */
  readonly kind: 'start' | 'end' | 'last' | 'expand';
  /** Of a start: whether the section is shown closed. */
  readonly closed?: boolean | undefined;
  /** An end is that of the innermost section of the same format and name. */
  readonly name?: string | undefined;
  /** In seconds. */
  readonly time?: number | undefined;
}

/** Text that is shown in place of part of a line. A newline in it starts a new row of the same line. */
export interface Replacement {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** What a format makes of a line. */
export interface LineReading {
  readonly cues?: readonly SectionCue[];
  readonly level?: Level;
  /** The part of its text that is shown, and what is put before that. */
  readonly shown?:
    | {
        readonly from: number;
        readonly to?: number;
        readonly label?: string | undefined;
        readonly replacements?: readonly Replacement[];
      }
    | undefined;
  /** Whether it is only a marker, and is left out. */
  readonly isBare?: boolean;
}

/** The markers of one service, or of the app's own. */
export interface LogFormat {
  /** A global pattern that matches somewhere in every line worth reading, but those with marks. Without it, all are read. */
  readonly hint?: RegExp;
  /** Whether its sections nest. If not, each ends the one before. */
  readonly nests?: boolean;
  /** Whether a section closes when it ends, unless it has an error. */
  readonly closesWhenDone?: boolean;
  /** `text` is a line after its time, and `marks` are the markers that the output has erased from it. */
  read(text: string, marks: readonly string[]): LineReading | undefined;
}
