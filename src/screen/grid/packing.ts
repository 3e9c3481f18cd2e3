// How rows of the grid become lines.
import { NARROW, type Page, shapeOfCell } from '../lines/page.js';
import type { Wrapping } from '../rows/lay-out.js';
import type { Row } from '../rows/row.js';
import { asWritten, PLAIN } from '../style/style.js';
import { type GridRow, WIDE } from './grid-row.js';

/** What the row below needs to know of a row. */
export interface RowEnd {
  readonly written: number;
  readonly embed: Row['embed'];
}

/** Whether a row goes on with the line above. It does not once a program has erased what made the text run on. */
export function joins(above: RowEnd, row: GridRow, { cols, wrapWords }: Wrapping): boolean {
  const { embed } = row;
  if (embed) return above.embed?.[0] === embed[0] && above.embed[1] + 1 === embed[1];
  if (!row.wrapped || !above.written || above.embed || !row.written) return false;
  return wrapWords || above.written + (row.codes[0]! & WIDE ? 2 : 1) > cols;
}

/** Adds a cell of several units. */
function packCell({ buffer, shapes }: Page, row: GridRow, code: number): void {
  const text = row.textOf(code);
  shapes.set(buffer.length, shapeOfCell(text.length, code & WIDE ? 2 : 1));
  // The halves of a pair must be decoded together.
  buffer.reserve(text.length);
  for (let at = 0; at < text.length; at++) buffer.addUnit(text.charCodeAt(at));
}

/** Adds the cells from `from` on that have its style, and are one unit of the same width. Returns where they end. */
function packRun({ buffer, shapes }: Page, { codes, styles }: GridRow, from: number, to: number): number {
  const kind = codes[from]! & WIDE;
  const step = kind ? 2 : 1;
  const style = styles[from];
  shapes.set(buffer.length, kind ? shapeOfCell(1, 2) : NARROW);
  buffer.reserve(to - from);
  const { units } = buffer;
  let { used, bits } = buffer;
  let x = from;
  for (; x < to && styles[x] === style; x += step) {
    const unit = codes[x]! ^ kind;
    if (unit > 0xffff) break;
    units[used++] = unit;
    bits |= unit;
  }
  buffer.used = used;
  buffer.bits = bits;
  return x;
}

function packEmbed(page: Page, [embed, index]: NonNullable<Row['embed']>, isJoined: boolean): void {
  const line = page.count - 1;
  const from = isJoined ? page.extras.get(line)!.element!.from : index;
  page.extras.set(line, { element: { embed, from, count: index + 1 - from } });
  if (index) return;
  page.styles.set(page.buffer.length, PLAIN);
  page.shapes.set(page.buffer.length, NARROW);
  page.buffer.add(embed.text);
}

/** Adds a row to a page: to its last line if it `isJoined`, and else as a new one. */
export function packRow(page: Page, row: GridRow, isJoined: boolean): void {
  if (!isJoined) page.startLine();
  if (row.embed) {
    packEmbed(page, row.embed, isJoined);
    return;
  }
  const { codes, styles, written } = row;
  const { values } = row.pools.styles;
  for (let x = 0; x < written; ) {
    const code = codes[x]!;
    page.styles.set(page.buffer.length, asWritten(values[styles[x]!]!));
    if ((code & ~WIDE) <= 0xffff) x = packRun(page, row, x, written);
    else {
      packCell(page, row, code);
      x += code & WIDE ? 2 : 1;
    }
  }
  if (written < row.width) page.extras.set(page.count - 1, { tail: row.spans(written) });
  else if (isJoined) page.extras.delete(page.count - 1);
}
