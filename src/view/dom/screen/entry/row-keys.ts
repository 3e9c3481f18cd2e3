import { moved } from '../../../../core/screen/lines/place.js';
import { placeAt } from '../../../../core/screen/rows/row.js';
import type { Keymap } from '../../../../core/store/types.js';
import type { ScreenHost } from '../screen-host.js';
import type { Layout } from './layout.js';

/** The offset in the line that is drawn at a column of a row, or `undefined` if that row has none of the line. */
function offsetInRow(layout: Layout, id: number, col: number): number | undefined {
  const row = layout.row(id);
  if (id < layout.notesStart! || layout.locate(row.start, true) === undefined) return undefined;
  const place = placeAt(row, col);
  // The end of a wrapped row is drawn at the start of the next one.
  return layout.locate(layout.rowOf(place) > id ? moved(place, -1) : place, true);
}

/**
 * Up and Down for `softWrap`. They move by screen rows. In the first and last row they return false, so
 * history gets the key.
 */
export function rowKeys(getHost: () => ScreenHost | null): Keymap {
  /**
   * The column that consecutive presses try to keep. It applies while the cursor is where the last press left
   * it.
   */
  let goal: { col: number; buffer: object } | undefined;

  function move(step: number): boolean {
    const host = getHost();
    const port = host?.view.port;
    if (!host || !port?.line || port.state.input?.searching) return false;
    const { buffer } = port.state;
    const layout = host.layOut();
    const col = goal?.buffer === buffer ? goal.col : layout.caret.col;
    const wanted = offsetInRow(layout, layout.caret.row + step, col);
    if (wanted === undefined) return false;
    // The cursor may be beside a chip that reaches into that row.
    const offset = wanted === buffer.cursor ? wanted + step : wanted;
    if (offset < 0 || offset > buffer.text.length) return false;
    port.line.select(offset, offset);
    goal = { col, buffer: port.state.buffer };
    return true;
  }

  return { ArrowUp: () => move(-1), ArrowDown: () => move(1) };
}
