import { EMOJI_SELECTOR, FIRST_COMBINING, traits, units, WIDTH } from './code-points.js';
import { LF } from './controls.js';
import { continues } from './graphemes.js';

/**
 * A fast check for a character that forms one narrow cell, as most do. It may return false for some such
 * characters.
 */
export const standsAlone = (text: string, at: number): boolean =>
  text.charCodeAt(at) < FIRST_COMBINING &&
  (at + 1 === text.length || text.charCodeAt(at + 1) < FIRST_COMBINING);

/** The end of the cell that starts at `start`: one grapheme and any zero-width characters after it. */
export function cellEnd(text: string, start: number, limit = text.length): number {
  let end = start;
  do end += units(text.codePointAt(end)!);
  while (end < limit && (!(traits(text.codePointAt(end)!) & WIDTH) || continues(text, start, end)));
  return end;
}

/** The columns that one cell takes: 1 or 2. */
export function cellWidth(text: string, start = 0, end = text.length): number {
  let width = 0;
  for (let at = start; at < end && width < 2; ) {
    const code = text.codePointAt(at)!;
    if (code === EMOJI_SELECTOR && /^\p{Emoji}/u.test(String.fromCodePoint(text.codePointAt(start)!)))
      return 2;
    width += traits(code) & WIDTH;
    at += units(code);
  }
  return width > 1 ? 2 : 1;
}

/**
 * Measures how much of `text` from `start` fits in `columns`, stopping at a newline. Returns its end offset
 * and its width.
 */
export function fit(text: string, start: number, columns: number): [end: number, width: number] {
  let at = start;
  let width = 0;
  while (at < text.length && width < columns) {
    if (text.charCodeAt(at) === LF) break;
    if (standsAlone(text, at)) {
      at++;
      width++;
      continue;
    }
    const end = cellEnd(text, at);
    const next = width + cellWidth(text, at, end);
    if (next > columns) break;
    at = end;
    width = next;
  }
  return [at, width];
}

/** The columns that one line of plain text takes. */
export const textWidth = (text: string): number => fit(text, 0, Infinity)[1];

/** The cell boundary nearest to `col`. With `before`, the last boundary at or before `col`. */
export function nearestEdge(text: string, col: number, before = false): number {
  const [at, start] = fit(text, 0, Math.max(0, Math.floor(col)));
  if (before || at === text.length) return start;
  const width = cellWidth(text, at, cellEnd(text, at));
  return col - start < width / 2 ? start : start + width;
}

/** Lays `items` out down then across, as `ls` does. Each row lists its items' indexes and padded texts. */
export function inColumns(items: readonly string[], columns: number): [index: number, text: string][][] {
  const widths = items.map(textWidth);
  const pitch = widths.reduce((a, b) => Math.max(a, b), 0) + 2;
  const height = Math.ceil(items.length / Math.max(1, Math.floor((columns + 1) / pitch)));
  const rows: [number, string][][] = Array.from({ length: height }, () => []);
  items.forEach((item, index) => {
    const padding = index + height < items.length ? pitch - widths[index]! : 0;
    rows[index % height]!.push([index, item + ' '.repeat(padding)]);
  });
  return rows;
}
