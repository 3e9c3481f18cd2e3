import type { GridRow } from '../../core/screen/grid/grid-row.js';
import { type Cursor, newCursor, type Screen } from '../../core/screen/grid/screen.js';
import { PLAIN } from '../../core/screen/style/style.js';
import type { PenWriter } from './pen-writer.js';
import { mainRows, shownRows } from './saved-rows.js';

const CSI = '\x1b[';
const SAVE_CURSOR = '\x1b7';
const moveTo = (x: number, y: number) => `${CSI}${y + 1};${x + 1}H`;
const mode = (id: string, on: boolean) => `${CSI}${id}${on ? 'h' : 'l'}`;

/** Sets all the state that "save cursor" stores. `home` is the origin of positions in origin mode. */
function setCursor(cursor: Cursor, row: GridRow, screen: Screen, pen: PenWriter, home = [0, 0]): string {
  const { x, y, origin, atMargin, style, charsets, shift } = cursor;
  const [left, top] = origin ? home : [0, 0];
  // The only way to restore a pending wrap is to write the last cell again.
  const last = atMargin || x >= screen.cols ? row.cell(x - 1) : undefined;
  const rewritten = last ? pen.text(last) + (row.written ? '' : `${CSI}1K`) : '';
  const place = moveTo((last?.start ?? x) - left!, y - top!) + rewritten;
  const sets = `\x1b(${charsets[0]}\x1b)${charsets[1]}${shift ? '\x0e' : '\x0f'}`;
  return mode('?6', origin) + place + pen.change(style) + sets;
}

function setTabs({ tabs, tabsCleared }: Screen): string {
  const stops = [...tabs].map(([x, isStop]) => `${CSI}${x + 1}G${isStop ? '\x1bH' : `${CSI}g`}`);
  return (tabsCleared ? `${CSI}3g` : '') + stops.join('');
}

function setMargins({ top, bottom, left, right, rows, modes }: Screen): string {
  const region = top || bottom < rows - 1 ? `${CSI}${top + 1};${bottom + 1}r` : '';
  return region + (modes.sideMargins ? `${mode('?69', true)}${CSI}${left + 1};${right + 1}s` : '');
}

/**
 * The ANSI text that recreates `screen` in a terminal of the same size: the log, both grids, the cursors and
 * the modes.
 */
export function screenState(screen: Screen, pen: PenWriter): string {
  const { main, grid, cursor, saved, modes, title } = screen;
  const home = [screen.left, screen.top];
  const save = (which: Cursor | undefined, of: GridRow[], from?: number[]) =>
    which
      ? setCursor(which, of[which.y]!, screen, pen, from) +
        SAVE_CURSOR +
        setCursor(newCursor(), of[0]!, screen, pen)
      : '';
  return [
    mainRows(screen, pen),
    setTabs(screen),
    main ? save(saved[0], main) + mode('?47', true) + shownRows(screen, pen) : '',
    pen.change(PLAIN),
    setMargins(screen),
    save(saved[main ? 1 : 0], grid, home),
    setCursor(cursor, screen.row, screen, pen, home),
    mode('4', modes.insert),
    mode('20', modes.newline),
    mode('?5', modes.reverseVideo),
    mode('?7', modes.autoWrap),
    mode('?25', modes.cursorVisible),
    mode('?45', modes.reverseWrap),
    `${CSI}${modes.cursorStyle} q`,
    title && `\x1b]2;${title}\x1b\\`,
  ].join('');
}
