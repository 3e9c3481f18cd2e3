/**
 * How `wordWrap` may break a line at a character. A `space` is dropped at the break. `after` and `before`
 * break on that side of the character. A `soft` character is invisible, but becomes a hyphen if the line
 * breaks there.
 */
export type BreakRule = 'space' | 'after' | 'before' | 'soft';

export interface Glyph {
  readonly text: string;
  readonly width: number;
}

interface Breaking {
  cols: number;
  /** The column that the first row starts at. */
  column: number;
  rule(text: string): BreakRule | undefined;
  /**
   * How many columns must stay free for a row to continue past a soft break. It does not apply at the end of
   * the text.
   */
  spare?: number;
}

/** Breaks glyphs into rows at word boundaries. A word longer than a row is cut where the row ends. */
export function breakRows<G extends Glyph>(
  glyphs: Iterable<G>,
  { cols, column, rule, spare = 0 }: Breaking,
): G[][] {
  const rows: G[][] = [[]];
  let x = column;
  let word: G[] = [];
  let soft: G | undefined;

  function newRow() {
    rows.push([]);
    x = 0;
  }

  function add(glyph: G) {
    if (x && x + glyph.width > cols) newRow();
    rows.at(-1)!.push(glyph);
    x += glyph.width;
  }

  /** Places the word gathered so far. `nextSoft` is the soft break that ends it, which needs room for a hyphen. */
  function place(nextSoft?: G, margin = spare) {
    const width = word.reduce((sum, glyph) => sum + glyph.width, 0);
    const needed = width + (nextSoft ? 1 : 0);
    if (width && x && needed <= cols && x + needed + (soft ? margin : 0) > cols) {
      const row = rows.pop()!;
      const end = row.findLastIndex((glyph) => glyph.width && rule(glyph.text) !== 'space');
      rows.push(row.filter((glyph, at) => at <= end || !glyph.width));
      if (soft && x < cols) add({ ...soft, text: '-', width: 1 });
      newRow();
    }
    word.forEach(add);
    word = [];
    soft = nextSoft;
  }

  function take(glyph: G) {
    const kind = glyph.text === '\n' ? 'line' : rule(glyph.text);
    if (kind === 'after' || !kind) word.push(glyph);
    if (!kind) return;
    place(kind === 'soft' ? glyph : undefined);
    startAfter(glyph, kind);
  }

  /** Handles the glyph itself, after the word before it has been placed. */
  function startAfter(glyph: G, kind: BreakRule | 'line') {
    if (kind === 'before') word.push(glyph);
    else if (kind === 'line') newRow();
    else if (kind === 'space' && x < cols) add(glyph);
  }

  for (const glyph of glyphs) take(glyph);
  place(undefined, 0);
  return rows;
}
