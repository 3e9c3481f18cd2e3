import type { ReactNode } from 'react';
import type { Line } from '../../screen/spans.js';
import type { Font } from '../font.js';
import type { Layout } from './layout.js';
import { linkedSpans } from './links.js';
import { RowView } from './RowView.js';

/** The elements for rows `from` to `to` and for those in `pinned`, with spacers standing in for all the others. */
export function drawRows(
  layout: Layout,
  from: number,
  to: number,
  pinned: readonly number[],
  font: Font | undefined,
): ReactNode[] {
  const lines = new Map<number, Line>();
  const line = (id: number) => lines.get(id) ?? lines.set(id, layout.line(id)).get(id)!;
  const ids = [...pinned, ...Array.from({ length: to - from + 1 }, (_, index) => from + index)];
  const elements: ReactNode[] = [];
  let next = layout.first;
  let spacers = 0;
  const skipTo = (id: number) => {
    if (id > next && font)
      elements.push(
        <div key={`gap${spacers++}`} data-row={next} style={{ height: (id - next) * font.row }} />,
      );
  };

  for (const id of ids.sort((a, b) => a - b)) {
    if (id < next || id > layout.last) continue;
    const [embed, index = 0] = line(id).embed ?? [];
    if (!embed) {
      skipTo(id);
      elements.push(<RowView key={id} id={id} spans={linkedSpans(line, id)} font={font} />);
      next = id + 1;
      continue;
    }
    // An embed is drawn whole, from its first row that is left to its last.
    let start = id;
    while (start > Math.max(next, id - index) && line(start - 1).embed?.[0] === embed) start--;
    skipTo(start);
    for (next = id + 1; line(next).embed?.[0] === embed; ) next++;
    const key = `embed${embed.id}:${line(start).embed![1] && start > layout.first ? start : ''}`;
    elements.push(
      <div key={key} className="termline-node" data-row={start} style={{ height: `${next - start}lh` }}>
        {embed.content as ReactNode}
      </div>,
    );
  }
  skipTo(layout.last + 1);
  return elements;
}
