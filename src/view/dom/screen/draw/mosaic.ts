// Terminal pictures and gradients are made of blocks and spaces, with one or two colours per cell. One
// element per cell would take the browser 100 ms per screen, so adjacent cells share an element, with their
// colours in its background.
import { type Span, spanText } from '../../../../core/screen/style/spans.js';
import { PLAIN, type Style, UNWRITTEN } from '../../../../core/screen/style/style.js';
import { type Coloring, cssFor } from './span-css.js';

export interface DrawnStyle extends Style {
  /** The CSS background that shows the cells of a mosaic. */
  readonly mosaic?: string;
}

/** Fewer tiles than this are not worth joining. */
const MIN_TILES = 4;
/** With many more colours than this, a gradient may be drawn from a texture, which blurs their edges. */
const MAX_TILES = 16;
/** The halves overlap, and reach past the box, so that no line shows at any edge. */
const HALF = '200% calc(50% + .5px) no-repeat';
const TILE = /^([ ▀▄█])\1*$/;

const isTile = ({ text, style }: Span) =>
  !(style.flags & ~UNWRITTEN) && !style.link && !style.role && TILE.test(text);

function join(tiles: readonly Span[], cell: number, { palette, extendedAnsi }: Coloring): Span {
  let [upper, lower, columns] = ['', '', 0];
  for (const { text, style } of tiles) {
    const { color, backgroundColor = '#0000' } = cssFor(style, { palette, extendedAnsi }, true);
    columns += text.length;
    const stop = (inked: string) =>
      `,${inked.includes(text[0]!) ? color || 'currentColor' : backgroundColor} 0 ${columns * cell}px`;
    upper += stop('▀█');
    lower += stop('▄█');
  }
  const [top, bottom] = [upper, lower].map((stops) => `linear-gradient(90deg${stops})`);
  const halves = `${top} 0 0/${HALF},${bottom} 0 100%/${HALF}`;
  const style: DrawnStyle = { ...PLAIN, role: 'mosaic', mosaic: upper === lower ? top! : halves };
  return { text: spanText(tiles), style };
}

/** The spans of a row, with each run of tiles joined into mosaics. `cell` is a column's width. */
export function withMosaics(spans: readonly Span[], cell: number, coloring: Coloring): Span[] {
  const joined: Span[] = [];
  for (let at = 0; at < spans.length; ) {
    let end = at;
    while (end < Math.min(spans.length, at + MAX_TILES) && isTile(spans[end]!)) end++;
    const isRun = end - at >= MIN_TILES;
    joined.push(isRun ? join(spans.slice(at, end), cell, coloring) : spans[at]!);
    at = isRun ? end : at + 1;
  }
  return joined;
}
