import { nextTask, SLICE } from '../dom/tasks.js';
import type { Rows } from '../screen/ranges.js';
import { joinsAbove, readPages, readText } from '../screen/read-back.js';
import type { Log } from '../screen/screen.js';
import { endOf, lineOf, type Page, wholeLines } from '../screen/scrollback.js';

/** Some whole logical lines of the log, as they were when it was cut up. They are read only when asked for. */
export interface Chunk extends Rows {
  readonly first: number;
  readonly last: number;
  /** The same object for as long as the chunk's text is the same; `undefined` if that may yet change. */
  readonly key: object | undefined;
  /** `rough` text has the same lines, but may still hold style sequences. It is quicker to get. */
  text(rough?: boolean): string;
}

function pageRows(pages: readonly Page[]): Rows['line'] {
  return (id) => {
    const page = pages.findLast(({ start }) => start <= id)!;
    return lineOf(page, id - page.start);
  };
}

/** Cuts the log into chunks. That is quick, and later output does not change them. */
export function chunksOf(log: Log): Chunk[] {
  const { firstId, topId, lastId } = log;
  const groups = firstId < topId ? wholeLines(log.scrollback.pages.map((page) => ({ ...page }))) : [];
  // The newest rows of the scrollback go with the grid, whose first line may start among them.
  const newest = groups.pop() ?? [];
  const chunks = groups.map((pages): Chunk => {
    const { start, rows } = pages[0]!;
    const first = Math.max(start, firstId);
    const last = endOf(pages.at(-1)!) - 1;
    const isWholePage = pages.length === 1 && first === start && rows.length === last - first + 1;
    return {
      first,
      last,
      key: isWholePage ? rows : undefined,
      line: pageRows(pages),
      text: (rough) => readPages(pages, first, rough),
    };
  });
  const grid = Array.from({ length: lastId - topId + 1 }, (_, at) => log.line(topId + at));
  const first = Math.max(newest[0]?.start ?? topId, firstId);
  const line = (id: number) => grid[id - topId] ?? pageRows(newest)(id);
  const above = () => (newest.length ? readPages(newest, first) + (joinsAbove(grid[0]!) ? '' : '\n') : '');
  return [
    ...chunks,
    { first, last: lastId, key: undefined, line, text: () => above() + readText({ line }, topId, lastId) },
  ];
}

/** Visits each chunk, letting other work in between. Rejects if `signal` aborts. */
export async function visitChunks(
  chunks: readonly Chunk[],
  visit: (chunk: Chunk) => void,
  signal?: AbortSignal,
): Promise<void> {
  let since = performance.now();
  for (const chunk of chunks) {
    if (performance.now() - since > SLICE) {
      await nextTask();
      since = performance.now();
    }
    signal?.throwIfAborted();
    visit(chunk);
  }
}
