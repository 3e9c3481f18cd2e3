// Changes to an element that is already in the log. Each change touches only the element's page, however long
// the log is.
import { editedPage } from '../lines/edit-page.js';
import type { Page } from '../lines/page.js';
import type { Embed } from '../style/spans.js';
import { resize } from './reflow.js';
import type { Screen } from './screen.js';

/**
 * The stored lines of an element, last first. There is one line, unless a program has erased some of the
 * element's rows.
 */
function linesOf({ scrollback }: Screen, embed: Embed): [page: Page, index: number][] {
  const { pages, start } = scrollback.store;
  const found: [Page, number][] = [];
  for (let at = pages.length - 1; at >= 0; at--) {
    const page = pages[at]!;
    for (const [index, { element }] of page.extras.size ? [...page.extras].reverse() : []) {
      if (element?.embed !== embed || page.first + index < start.line) continue;
      found.push([page, index]);
      if (!element.from) return found;
    }
  }
  return found;
}

const rowsOf = ({ grid, main }: Screen, embed: Embed) =>
  [...grid, ...(main ?? [])].filter((row) => row.embed?.[0] === embed);

export const holdsEmbed = (screen: Screen, embed: Embed): boolean =>
  rowsOf(screen, embed).length > 0 || linesOf(screen, embed).length > 0;

/** Temporarily moves the grid's rows into the line store, and makes a change to the stored lines. */
const withAllStored = (screen: Screen, change: () => void) =>
  resize(screen, screen.cols, screen.rows, screen.wrapWords, change);

/** Changes the number of rows of an element. */
export function resizeEmbed(screen: Screen, embed: Embed, rows: number): void {
  embed.rows = rows;
  withAllStored(screen, () => {
    const [page, index] = linesOf(screen, embed)[0] ?? [];
    if (!page) return;
    const copy = page.copy();
    const element = page.extras.get(index!)!.element!;
    copy.extras.set(index!, { element: { ...element, count: Math.max(1, rows - element.from) } });
    screen.scrollback.replace(page, copy);
  });
}

export function setEmbedText(screen: Screen, embed: Embed, text: string): void {
  embed.text = text;
  if (rowsOf(screen, embed).some((row) => !row.embed![1])) return;
  const [page, index] = linesOf(screen, embed).at(-1) ?? [];
  if (!page || page.extras.get(index!)!.element!.from) return;
  const edit = { from: Math.max(0, page.originOf(index!)), to: page.endOf(index!), text };
  screen.scrollback.replace(page, Object.assign(editedPage(page, [edit]), { lineage: page.lineage }));
}

export function removeEmbed(screen: Screen, embed: Embed): void {
  if (screen.main) for (const row of screen.grid) if (row.embed?.[0] === embed) row.reset();
  withAllStored(screen, () => {
    for (let [found] = linesOf(screen, embed); found; [found] = linesOf(screen, embed)) {
      const [page, index] = found;
      const line = page.first + index;
      const before = index ? [page.copy()] : [];
      before[0]?.truncate({ line, offset: 0 });
      const after = line + 1 < page.end ? [page.copy({ line: line + 1, offset: 0 })] : [];
      screen.scrollback.replace(page, ...before, ...after);
    }
  });
}
