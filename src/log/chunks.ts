import { nextTask, SLICE } from '../dom/tasks.js';
import type { Rows } from '../screen/ranges.js';
import { joinsAbove, readPages, readText } from '../screen/read-back.js';
import type { Log } from '../screen/screen.js';
import { endOf, lineOf, type Page, wholeLines } from '../screen/scrollback.js';

/** A row, and where it starts in its chunk's text. */
export interface Landmark {
  readonly row: number;
  readonly offset: number;
}

/** Some whole logical lines of the log, as they were when it was cut up. They are read only when asked for. */
export interface Chunk extends Rows {
  readonly first: number;
  readonly last: number;
  /** The same object for as long as the chunk's text is the same; `undefined` if that may yet change. */
  readonly key: object | undefined;
  /** `rough` text has the same lines, but may still hold style sequences. It is quicker to get. */
  text(rough?: boolean): string;
  /** Does a little of the work of `text` for a line of many pages. Returns false when there is none left. */
  readAhead(): boolean;
  /** Rows along a line of many pages, so that a place in it is found without laying out all that comes before. */
  landmarks(): Landmark[];
}

function pageRows(pages: readonly Page[]): Rows['line'] {
  return (id) => {
    const page = pages.findLast(({ start }) => start <= id)!;
    return lineOf(page, id - page.start);
  };
}

/** Reads pages that hold whole lines. There are several only if a line goes on from one to the next. */
function pageText(pages: readonly Page[], first: number): Pick<Chunk, 'text' | 'readAhead' | 'landmarks'> {
  const texts: string[] = [];
  const landmarks: Landmark[] = [];
  function readAhead(): boolean {
    if (texts.length >= pages.length - 1) return false;
    const page = pages[texts.length]!;
    const text = readPages([page], first);
    texts.push(text);
    landmarks.push({ row: endOf(page), offset: (landmarks.at(-1)?.offset ?? 0) + text.length });
    return true;
  }
  function readAll(): void {
    while (readAhead());
  }
  return {
    readAhead,
    text(rough) {
      readAll();
      return texts.join('') + readPages(pages.slice(-1), first, rough);
    },
    landmarks() {
      readAll();
      return landmarks;
    },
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
      ...pageText(pages, first),
    };
  });
  const grid = Array.from({ length: lastId - topId + 1 }, (_, at) => log.line(topId + at));
  const first = Math.max(newest[0]?.start ?? topId, firstId);
  const line = (id: number) => grid[id - topId] ?? pageRows(newest)(id);
  const above = pageText(newest, first);
  const joint = !newest.length || joinsAbove(grid[0]!) ? '' : '\n';
  const text = () => above.text() + joint + readText({ line }, topId, lastId);
  return [...chunks, { ...above, first, last: lastId, key: undefined, line, text }];
}

/** Visits each chunk, letting other work in between. Rejects if `signal` aborts. */
export async function visitChunks(
  chunks: readonly Chunk[],
  visit: (chunk: Chunk) => void,
  signal?: AbortSignal,
): Promise<void> {
  let since = performance.now();
  for (const chunk of chunks) {
    do {
      if (performance.now() - since > SLICE) {
        await nextTask();
        since = performance.now();
      }
      signal?.throwIfAborted();
    } while (chunk.readAhead());
    visit(chunk);
  }
}
