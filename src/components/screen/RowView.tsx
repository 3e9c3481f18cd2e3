import { type CSSProperties, createContext, Fragment, memo, type ReactNode, useContext } from 'react';
import type { Span } from '../../screen/spans.js';
import { BLANK, PLAIN, type Style } from '../../screen/style.js';
import { cellEnd, cellWidth } from '../../text/cells.js';
import type { Font } from '../font.js';
import { cssFor } from './css.js';

/** Lets an adapter draw the spans that carry a role of its own. `undefined` leaves a span as it is. */
export const RoleContext = /* @__PURE__ */ createContext<
  ((role: string, content: ReactNode) => ReactNode) | null
>(null);

/**
 * Splits text where the font strays from the grid. Neighbouring glyphs that stray by the same amount share a box of
 * the right width. Box-drawing glyphs are stretched to the height of the row, so that their lines meet.
 */
function onGrid(text: string, font: Font | undefined): [text: string, box?: CSSProperties][] {
  if (!font || !/[^ -~]/.test(text)) return [[text]];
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
    const scale = drawing ? `1 ${Math.max(1, font.row / font.size / 1.05)}` : undefined;
    return [text, { display: 'inline-block', width: columns * font.cell, letterSpacing: gap, scale }];
  });
}

interface Props {
  id?: number;
  spans: readonly Span[];
  font: Font | undefined;
}

const sameStyle = (a: Style, b: Style) =>
  a === b || (Object.keys(a) as (keyof Style)[]).every((key) => a[key] === b[key]);

const sameRow = (a: Props, b: Props) =>
  a.id === b.id &&
  a.font === b.font &&
  a.spans.length === b.spans.length &&
  a.spans.every(({ text, style }, at) => text === b.spans[at]!.text && sameStyle(style, b.spans[at]!.style));

/** One row of text. It renders again only when what it shows has changed. */
export const RowView = /* @__PURE__ */ memo(function RowView({ id, spans, font }: Props) {
  const drawRole = useContext(RoleContext);
  let count = 0;
  const content = spans.flatMap(({ text, style }) => {
    const { link, role } = style;
    const pieces = onGrid(text, font);
    if ((style === PLAIN || style === BLANK) && pieces.length === 1 && !pieces[0]![1]) return text;
    const css = cssFor(style);
    const drawn = pieces.map(([piece, box]) => (
      <span key={count++} className={role ? `termline-${role}` : undefined} style={{ ...css, ...box }}>
        {piece}
      </span>
    ));
    const dressed = (role && drawRole?.(role, drawn)) || drawn;
    if (!link) return dressed === drawn ? drawn : <Fragment key={count++}>{dressed}</Fragment>;
    return (
      <a key={count++} href={link} title={link} target="_blank" rel="noopener noreferrer">
        {dressed}
      </a>
    );
  });
  return (
    <div className="termline-row" data-row={id}>
      {content}
    </div>
  );
}, sameRow);
