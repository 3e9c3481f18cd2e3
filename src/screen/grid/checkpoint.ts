import { PLAIN } from '../style/style.js';
import { holdsAnything, type Screen } from './screen.js';

/** Notes a screen's modes. The function that it returns undoes what a program has changed since, and ends its colours. */
export function checkpoint(screen: Screen): () => void {
  const { top, bottom, left, right, cols, rows, tabsCleared } = screen;
  const { origin } = screen.cursor;
  const modes = { ...screen.modes };
  const tabs = new Map(screen.tabs);
  const wasAlternate = !!screen.main;
  return () => {
    const leaves = screen.main && !wasAlternate;
    const setRegion = screen.rows === rows && (screen.top !== top || screen.bottom !== bottom);
    if (leaves) screen.useAlternate(false);
    Object.assign(screen, { top, bottom, left, right, modes: { ...modes }, tabs, tabsCleared });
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
