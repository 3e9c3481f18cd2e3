// Converts rows of the grid into stored lines.
import { NARROW, type Page, shapeOfCell } from '../lines/page.js';
import type { Wrapping } from '../rows/lay-out.js';
import type { Row } from '../rows/row.js';
import { asWritten, PLAIN } from '../style/style.js';
import { CLUSTER, type GridRow, VALUE, WIDE } from './grid-row.js';

/** The facts about a row that decide whether the next row continues its line. */
export interface RowEnd {
  /** The row's written columns, or -1 if there is no such row. */
  readonly written: number;
  readonly embed: Row['embed'];
}

/**
 * Whether a row continues the line above. As in xterm.js, it does even if the row above has since been
 * shortened.
 */
export function joins(above: RowEnd, row: GridRow, { wrapWords }: Wrapping): boolean {
  const { embed } = row;
  if (embed) return above.embed?.[0] === embed[0] && above.embed[1] + 1 === embed[1];
  if (!row.wrapped || above.written < 0 || above.embed) return false;
  return !wrapWords || (above.written > 0 && row.written > 0);
}

/**
 * Records a row break that the text's width does not explain, so that the stored line wraps in the same
 * place.
 */
function noteBreak(page: Page, { written }: RowEnd, row: GridRow, { cols, wrapWords }: Wrapping): void {
  if (wrapWords || (row.written && written + (row.codes[0]! & WIDE ? 2 : 1) > cols)) return;
  const tail = page.extras.get(page.count - 1)?.tail;
  page.breaks.push({ offset: page.buffer.length, cols, blank: !written, tail });
}

/**
 * Adds a run of single-unit cells with the same style and width, starting at `from`. Returns where the run
 * ends.
 */
function packRun({ buffer, shapes }: Page, { codes, styles }: GridRow, from: number, to: number): number {
  const { units } = buffer;
  const style = styles[from];
  const wide = codes[from]! & WIDE;
  const step = wide ? 2 : 1;
  let { used, bits } = buffer;
  shapes.set(buffer.length, shapeOfCell(1, step));
  let x = from;
  for (; x < to && styles[x] === style; x += step) {
    const unit = codes[x]! ^ wide;
    if (unit > 0xffff) break;
    units[used++] = unit;
    bits |= unit;
  }
  buffer.used = used;
  buffer.bits = bits;
  return x;
}

/** Adds a cell of several units. Returns where it ends. */
function packCluster({ buffer, shapes }: Page, row: GridRow, x: number): number {
  const code = row.codes[x]!;
  const columns = code & WIDE ? 2 : 1;
  const text = code & CLUSTER ? row.textOf(code) : undefined;
  const units = text?.length ?? 2;
  shapes.set(buffer.length, shapeOfCell(units, columns));
  // Reserve room first, because both halves of a surrogate pair must be decoded together.
  buffer.reserve(units + row.width - x);
  if (text) for (let at = 0; at < units; at++) buffer.addUnit(text.charCodeAt(at));
  else buffer.addPair(code & VALUE);
  return x + columns;
}

function packEmbed(page: Page, [embed, index]: NonNullable<Row['embed']>, isJoined: boolean): void {
  const line = page.count - 1;
  const from = isJoined ? page.extras.get(line)!.element!.from : index;
  page.extras.set(line, { element: { embed, from, count: index + 1 - from } });
  if (index) return;
  page.setStyle(page.buffer.length, PLAIN);
  page.shapes.set(page.buffer.length, NARROW);
  page.buffer.add(embed.text);
}

/**
 * Adds a row to a page. It extends the last line if it continues the row `above`, and otherwise starts a new
 * line.
 */
export function packRow(page: Page, row: GridRow, above: RowEnd | undefined, wrapping: Wrapping): void {
  if (!above) page.startLine();
  if (row.embed) {
    packEmbed(page, row.embed, !!above);
    return;
  }
  if (above) noteBreak(page, above, row, wrapping);
  packCells(page, row, 0, !!above);
}

/** Adds a row's cells from column `from` on to a page's last line. */
export function packCells(page: Page, row: GridRow, from: number, isJoined: boolean): void {
  const { codes, styles, written } = row;
  const values = row.pool.styles;
  page.buffer.reserve(written - from);
  for (let x = from; x < written; ) {
    page.setStyle(page.buffer.length, asWritten(values[styles[x]!]!));
    x = (codes[x]! & ~WIDE) <= 0xffff ? packRun(page, row, x, written) : packCluster(page, row, x);
  }
  const tail = written < row.width ? row.spans(written) : undefined;
  const sectionMarkers = isJoined ? page.extras.get(page.count - 1)?.sectionMarkers : row.sectionMarkers;
  if (tail || sectionMarkers) page.extras.set(page.count - 1, { tail, sectionMarkers });
  else if (isJoined) page.extras.delete(page.count - 1);
}
