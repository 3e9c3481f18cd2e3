// A saved screen is written row by row. If it were written as lines, they might wrap differently and leave
// the cursor in the wrong place.
import type { GridRow } from '../../core/screen/grid/grid-row.js';
import { savedString } from '../../core/screen/grid/saved.js';
import type { Screen } from '../../core/screen/grid/screen.js';
import { columnAt, offsetAt, type Row, rowText } from '../../core/screen/rows/row.js';
import { written } from '../../core/screen/style/spans.js';
import { DEFAULT_COLOR, PLAIN } from '../../core/screen/style/style.js';
import type { PenWriter } from './pen-writer.js';

type SavedRow = Pick<Row, 'spans' | 'embed'> & { readonly wrapped: boolean };

const fromGridRow = (row: GridRow): SavedRow => ({
  spans: row.spans(),
  embed: row.embed,
  wrapped: row.wrapped,
});

/** Whether printing a row's first cell after the row above would wrap automatically. */
function wrapsAutomatically(above: SavedRow, row: SavedRow, { cols, wrapWords }: Screen): boolean {
  if (!row.wrapped || wrapWords || above.embed || row.embed || !rowText(row)) return false;
  return columnAt(above, rowText(above).length) + (offsetAt(row, 1) ? 1 : 2) > cols;
}

function elementRow([embed, index]: NonNullable<Row['embed']>, above: SavedRow | undefined): string {
  const goesOn = above?.embed?.[0] === embed && above.embed[1] + 1 === index;
  return goesOn ? savedString('more') : savedString('element', index ? '' : embed.text);
}

function writeRows(rows: readonly SavedRow[], screen: Screen, pen: PenWriter): string {
  const each = rows.map((row, at) => {
    const above = rows[at - 1];
    const wrapsItself = !!above && wrapsAutomatically(above, row, screen);
    const start = above && !wrapsItself ? `${pen.change(PLAIN)}\r\n` : '';
    if (row.embed) return start + elementRow(row.embed, above);
    const text = written(row.spans);
    const wrapMarker = above && row.wrapped && !wrapsItself ? savedString('wrapped') : '';
    // A row that scrolls in is filled with the current background colour.
    const isTinted = wrapsItself && text[0]!.style.bg !== DEFAULT_COLOR;
    const cells = text.map(pen.text).join('') + (isTinted ? pen.erase(PLAIN, screen.cols) : '');
    // For a row of only blank cells, write a tab, so that the row is restored as used.
    return (
      start + wrapMarker + (cells + pen.tail(row.spans.slice(text.length)) || (row.spans.length ? '\t' : ''))
    );
  });
  return each.join('') + pen.change(PLAIN);
}

/** The scrollback, and then every row of the main grid. */
export function mainRows(screen: Screen, pen: PenWriter): string {
  const { map } = screen.scrollback;
  const above = Array.from({ length: map.end - map.first }, (_, at) => {
    const row = map.row(map.first + at);
    return { ...row, wrapped: at > 0 && map.startOf(map.first + at - 1).line === row.start.line };
  });
  return writeRows([...above, ...(screen.main ?? screen.grid).map(fromGridRow)], screen, pen);
}

/** The grid that is shown, written from its top left corner. */
export const shownRows = (screen: Screen, pen: PenWriter): string =>
  `\x1b[H${writeRows(screen.grid.map(fromGridRow), screen, pen)}`;
