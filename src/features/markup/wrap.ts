import { cellEnd, cellWidth } from '../../core/text/cells.js';
import { type BreakRule, breakRows, type Glyph } from './breaks.js';

const RULES: Record<string, BreakRule> = {
  ' ': 'space',
  '\t': 'space',
  '\f': 'soft',
  '\u00ad': 'soft',
  '-': 'after',
  '=': 'after',
  '(': 'before',
  '[': 'before',
  '{': 'before',
  '^': 'before',
};

const FIRST_CJK = '\u2e80';

/** The options of `wordWrap`. */
export interface WrapOptions {
  /** The column that the text starts at. @default 0 */
  column?: number;
  /** Extra break rules, by character. They override the default rules, and `null` removes a default rule. */
  breaks?: Readonly<Record<string, BreakRule | null>>;
}

/**
 * Splits text into cells, and escape sequences of zero width. A tab becomes spaces up to the next tab stop.
 */
function* glyphsOf(text: string): Generator<Glyph> {
  const sequence = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[ -/]*[0-~])/y;
  let column = 0;
  for (let at = 0; at < text.length; ) {
    sequence.lastIndex = at;
    const control = text[at]! < ' ';
    const end = control ? at + (sequence.exec(text)?.[0].length ?? 1) : cellEnd(text, at);
    const glyph = { text: text.slice(at, end), width: control ? 0 : cellWidth(text, at, end) };
    at = end;
    column = glyph.text === '\n' ? 0 : column + glyph.width;
    if (glyph.text !== '\t') yield glyph;
    else {
      do yield { text: ' ', width: 1 };
      while (++column % 8);
    }
  }
}

/**
 * Wraps text to `cols` columns at word boundaries. Escape sequences take no columns, and wide characters take
 * two.
 */
export function wordWrap(text: string, cols: number, { column = 0, breaks = {} }: WrapOptions = {}): string {
  if (!Number.isInteger(cols) || cols < 1)
    throw new TypeError(`cols must be a whole number from 1 up; got ${cols}.`);
  const rules = { ...RULES, ...breaks };
  // Chinese and Japanese have no spaces: a line may break after any wide character.
  const rule = (glyph: string) => {
    if (glyph in rules) return rules[glyph] ?? undefined;
    return glyph >= FIRST_CJK && cellWidth(glyph) > 1 ? 'after' : undefined;
  };
  return breakRows(glyphsOf(text.replaceAll('\r\n', '\n')), { cols, column, rule })
    .map((row) => row.map((glyph) => glyph.text).join(''))
    .join('\n');
}
