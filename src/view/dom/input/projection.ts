import { clamp } from '../../../core/text/strings.js';

/** A textarea's value, with the mapping between its offsets and the line's offsets. */
export interface Projection {
  readonly value: string;
  /** Where the line starts and ends in `value`. */
  readonly start: number;
  readonly end: number;
  /** Where the notes above the prompt start in `value`, and the width that they were laid out for. */
  readonly notes?: { readonly start: number; readonly cols: number };
  toView(offset: number): number;
  /** Converts an offset in `value` to an offset in the line, clamped to the line. */
  toLine(offset: number): number;
}

/**
 * The offset mapping for a line drawn from `start`, where a newline takes `newline` units and a tab takes
 * `tab` units.
 */
export function lineOffsets(text: string, start: number, newline: number, tab = 1) {
  const sizes: Record<string, number> = { '\n': newline, '\t': tab };
  const size = (at: number) => sizes[text[at]!] ?? 1;
  const even = !((newline > 1 && text.includes('\n')) || (tab > 1 && text.includes('\t')));
  return {
    toView(offset: number): number {
      if (even) return start + offset;
      let place = start;
      for (let at = 0; at < offset; at++) place += size(at);
      return place;
    },
    toLine(offset: number): number {
      if (even) return clamp(offset - start, 0, text.length);
      let at = 0;
      for (let place = start; at < text.length && place < offset; at++) place += size(at);
      return at;
    },
  };
}
