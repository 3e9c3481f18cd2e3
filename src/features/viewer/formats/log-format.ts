/** The kind of a highlighted line. */
export type Level = 'error' | 'warning' | 'notice' | 'command' | 'section' | 'debug';

/** A section event found in a line. */
export interface SectionCue {
  /**
   * `last` ends a section after this line, and `end` ends it before this line. `expand` opens the sections
   * that have not ended.
   */
  readonly kind: 'start' | 'end' | 'last' | 'expand';
  /** For `start`: whether the section starts closed. */
  readonly closed?: boolean | undefined;
  /** An end cue closes the innermost section with the same format and name. */
  readonly name?: string | undefined;
  /** A timestamp, in seconds. */
  readonly time?: number | undefined;
}

/** Text that is shown in place of part of a line. A newline in it starts a new row of the same line. */
export interface Replacement {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** The result of reading one line with a format. */
export interface LineReading {
  readonly cues?: readonly SectionCue[];
  readonly level?: Level;
  /** The part of the line's text to show, and a label to put before it. */
  readonly shown?:
    | {
        readonly from: number;
        readonly to?: number;
        readonly label?: string | undefined;
        readonly replacements?: readonly Replacement[];
      }
    | undefined;
  /** Whether the line contains only a marker, and is hidden. */
  readonly isMarkerOnly?: boolean;
}

/** Reads the markers of one CI service, or the app's own patterns. */
export interface LogFormat {
  /**
   * A global pattern that quickly finds the lines to read. Lines with erased section markers are always read.
   * Without a hint, every line is read.
   */
  readonly hint?: RegExp;
  /** Whether sections nest. If not, each section ends the previous section. */
  readonly nests?: boolean;
  /** Whether a section closes when it ends, unless it has an error. */
  readonly closesWhenDone?: boolean;
  /**
   * Reads a line. `text` is the line after its timestamp, and `sectionMarkers` are the markers that the
   * output erased from it.
   */
  read(text: string, sectionMarkers: readonly string[]): LineReading | undefined;
}
