import type { Span } from '../../screen/spans.js';
import { BLANK, PLAIN, type Style } from '../../screen/style.js';
import { cellEnd, cellWidth } from '../../text/cells.js';
import type { Css } from '../element.js';
import { element } from '../element.js';
import type { Font } from '../font.js';
import { cssFor } from './span-css.js';

/** Lets an adapter wrap the spans that carry a role of its own. */
export type DrawRole = (role: string, content: ChildNode) => ChildNode;

/** What decides how spans look, besides their styles. A new object when any of it changes. */
export interface Look {
  readonly font: Font | undefined;
  readonly drawRole: DrawRole | undefined;
}

const isAscii = (text: string) => !/[^ -~]/.test(text);

/**
 * Splits text where the font strays from the grid. Neighbouring glyphs that stray by the same amount share a box of
 * the right width. Box-drawing glyphs are stretched to the height of the row, so that their lines meet.
 */
function onGrid(text: string, font: Font | undefined): [text: string, box?: Css][] {
  if (!font || isAscii(text)) return [[text]];
  const pieces: { text: string; gap: number; drawing: boolean; columns: number }[] = [];
  for (let at = 0; at < text.length; ) {
    const cell = text.slice(at, cellEnd(text, at));
    const columns = cellWidth(cell);
    const stray = cell.length === 1 && cell <= '~' ? 0 : columns * font.cell - font.advance(cell);
    const gap = Math.abs(stray) < 0.01 ? 0 : stray;
    const drawing = cell >= '\u2500' && cell <= '\u259f';
    const last = pieces.at(-1);
    if (last?.gap === gap && last.drawing === drawing) {
      last.text += cell;
      last.columns += columns;
    } else pieces.push({ text: cell, gap, drawing, columns });
    at += cell.length;
  }
  return pieces.map(({ text, gap, drawing, columns }) => {
    if (!gap && !drawing) return [text];
    const scale = drawing ? `1 ${Math.max(1, font.row / font.size / 1.05)}` : '';
    return [
      text,
      { display: 'inline-block', width: `${columns * font.cell}px`, letterSpacing: `${gap}px`, scale },
    ];
  });
}

/** One node for one span. */
function drawSpan({ text, style }: Span, { font, drawRole }: Look): ChildNode {
  const { link, role } = style;
  const css = style === PLAIN || style === BLANK ? undefined : cssFor(style);
  const pieces = onGrid(text, font).map(([piece, box]) =>
    css || box ? element('span', role && `termline-${role}`, { ...css, ...box }, piece) : new Text(piece),
  );
  const whole = pieces[1] ? element('span', '', {}, ...pieces) : pieces[0]!;
  const dressed = role && drawRole ? drawRole(role, whole) : whole;
  const anchor = { href: link, title: link, target: '_blank', rel: 'noopener noreferrer' };
  return link ? Object.assign(element('a', '', {}, dressed), anchor) : dressed;
}

const sameStyle = (a: Style, b: Style) =>
  a === b || (Object.keys(a) as (keyof Style)[]).every((key) => a[key] === b[key]);

/** Changes a row that shows `before` to show `spans`. With `restyled`, `before` was drawn in another look. */
export function drawRow(
  row: Element,
  before: readonly Span[],
  spans: readonly Span[],
  look: Look,
  restyled: boolean,
): void {
  let node = row.firstChild;
  spans.forEach((span, at) => {
    const { text, style } = span;
    const old = before[at];
    const next = node?.nextSibling ?? null;
    const alike = old && sameStyle(old.style, style);
    if (!node) row.append(drawSpan(span, look));
    else if (!alike || old.text !== text || restyled) {
      // New text in the same node costs the browser far less than a new node.
      const oneText = alike && !style.link && !style.role && isAscii(old.text + text);
      if (!oneText) node.replaceWith(drawSpan(span, look));
      else if (old.text !== text) (node.firstChild ?? node).nodeValue = text;
    }
    node = next;
  });
  for (let extra = before.length - spans.length; extra > 0; extra--) row.lastChild?.remove();
}
