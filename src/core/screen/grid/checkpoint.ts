import { PLAIN } from '../style/style.js';
import { hasContent, Screen } from './screen.js';

/** Saves a screen's modes. The returned function restores them, and resets the colours. */
export function checkpoint(screen: Screen): () => void {
  // A restored screen's modes belong to the program that continues in it, so use the default modes instead.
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

/**
 * Moves the cursor below all text. A full-screen program may have left it anywhere, and later output must not
 * overwrite text.
 */
function moveBelowText(screen: Screen): void {
  screen.moveTo(0, Math.max(0, screen.grid.findLastIndex(hasContent)));
  if (hasContent(screen.row)) screen.newLine();
}
