import { cellEnd, cellWidth } from '../../text/cells.js';
import { PLAIN } from '../style/style.js';
import { NARROW, Page, shapeOfCell } from './page.js';
import type { Runs } from './runs.js';

/** Plain text that replaces a range of a page's text. */
export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly text?: string | undefined;
}

const growthOf = ({ from, to, text = '' }: Edit) => text.length - (to - from);

/**
 * Returns a function that maps increasing offsets to their offsets after the edits. Text inserted at an
 * offset goes after it.
 */
function mapper(edits: readonly Edit[]): (offset: number) => number {
  let [next, shift] = [0, 0];
  return (offset) => {
    for (; next < edits.length && edits[next]!.from < offset && edits[next]!.to <= offset; next++)
      shift += growthOf(edits[next]!);
    return Math.min(offset, edits[next]?.from ?? offset) + shift;
  };
}

function copyRuns<Value>(
  { starts, values }: Runs<Value>,
  copy: Runs<Value>,
  edits: readonly Edit[],
  insert: (at: number, text: string) => void,
): void {
  let [run, shift] = [0, 0];
  const startOf = (at: number) => (at < starts.length ? starts.items[at]! : Infinity);
  for (const edit of edits) {
    for (; startOf(run) < edit.from; run++) copy.set(startOf(run) + shift, values[run]!);
    if (edit.text) insert(edit.from + shift, edit.text);
    while (startOf(run) <= edit.to) run++;
    shift += growthOf(edit);
    copy.set(edit.to + shift, values[run - 1]!);
  }
  for (; run < starts.length; run++) copy.set(startOf(run) + shift, values[run]!);
}

/** Records the cell shapes of text inserted at `offset`. */
function addShapes({ shapes }: Page, offset: number, text: string): void {
  if (!/[^ -~\n]/.test(text)) shapes.set(offset, NARROW);
  else
    for (let at = 0, end = 0; at < text.length; at = end) {
      end = cellEnd(text, at);
      shapes.set(offset + at, shapeOfCell(end - at, cellWidth(text, at, end)));
    }
}

/** A copy of a page with edits applied. The edits must be in order, and each within one line. */
export function editedPage(source: Page, edits: readonly Edit[]): Page {
  const page = new Page(source.first, source.skipped);
  const { text } = source;
  const parts = edits.map((edit, at) => text.slice(at && edits[at - 1]!.to, edit.from) + (edit.text ?? ''));
  page.buffer.add(parts.join('') + text.slice(edits.at(-1)?.to));
  const [lineAt, breakAt] = [mapper(edits), mapper(edits)];
  for (let index = 0; index < source.count; index++) page.noteLine(index && lineAt(source.originOf(index)));
  page.breaks = source.breaks.map((each) => ({ ...each, offset: breakAt(each.offset) }));
  copyRuns(source.styles, page.styles, edits, (at) => page.setStyle(at, PLAIN));
  copyRuns(source.shapes, page.shapes, edits, (at, inserted) => addShapes(page, at, inserted));
  for (const [index, extra] of source.extras) page.extras.set(index, extra);
  page.seal();
  return page;
}
