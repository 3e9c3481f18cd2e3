import { PLAIN } from '../style/style.js';
import { holdsAnything, Screen } from './screen.js';

/** Notes a screen's modes. The function that it returns undoes what a program has changed since, and ends its colours. */
export function checkpoint(screen: Screen): () => void {
  // The modes of a saved screen are those of the program that goes on in it.
  const before = screen.resume === undefined ? screen : new Screen(screen.cols, screen.rows, screen.bell);
  const { top, bottom, left, right, cols, rows, tabsCleared } = before;
  const { origin } = before.cursor;
  const modes = { ...before.modes };
  const tabs = new Map(before.tabs);
  const wasAlternate = !!before.main;
  return () => {
    const leaves = screen.main && !wasAlternate;
    const setRegion = screen.rows === rows && (screen.top !== top || screen.bottom !== bottom);
    if (leaves) screen.useAlternate(false);
    Object.assign(screen, { top, bottom, left, right, tabs, tabsCleared });
    Object.assign(screen.modes, modes);
    if (screen.rows !== rows || screen.cols !== cols) screen.resetMargins();
    Object.assign(screen.cursor, { origin, style: PLAIN });
    screen.resetCharsets();
    if (leaves || setRegion) moveBelowText(screen);
  };
}

/** A program that drew all over the screen has left the cursor anywhere, and what comes next must overwrite nothing. */
function moveBelowText(screen: Screen): void {
  screen.moveTo(0, Math.max(0, screen.grid.findLastIndex(holdsAnything)));
  if (holdsAnything(screen.row)) screen.newLine();
}
