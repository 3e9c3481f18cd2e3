// Blocks and powerline arrows are drawn as CSS backgrounds, because font glyphs leave gaps between cells.
// Their text stays in the DOM, invisible, so that it can be selected and read by screen readers.

const INK = 'currentColor';
/** Fills some eighths of the cell, from one side. */
const bar = (from: string, eighths: number) =>
  `linear-gradient(to ${from},#0000 ${100 - eighths * 12.5}%,${INK} 0)`;
/** Fills the diagonal half of a box toward a corner, with an anti-aliased edge. */
const corner = (towards: string) =>
  `linear-gradient(to ${towards},#0000 calc(50% - .5px),${INK} calc(50% + .5px))`;
/** The halves of an arrow overlap, so that no line shows between them. */
const HALF = '100% calc(50% + 1px)';
const arrow = (base: string) =>
  `${corner(`bottom ${base}`)} top/${HALF} no-repeat,${corner(`top ${base}`)} bottom/${HALF} no-repeat`;
const round = (base: string) => `radial-gradient(100% 50% at ${base},${INK} calc(100% - .5px),#0000)`;

/** For U+2596 and after: a bit for each filled quadrant, clockwise from the top right. */
const QUADRANTS = [4, 2, 8, 14, 10, 13, 11, 1, 5, 7];

function block(at: number): string {
  if (at === 0) return bar('top', 4);
  if (at <= 8) return bar('bottom', at);
  if (at <= 15) return bar('left', 16 - at);
  if (at === 16) return bar('right', 4);
  if (at <= 19) return `linear-gradient(color-mix(in srgb,${INK} ${(at - 16) * 25}%,#0000) 0 0)`;
  if (at <= 21) return bar(at === 20 ? 'top' : 'right', 1);
  const stops = [0, 1, 2, 3].map(
    (bit) => `${QUADRANTS[at - 22]! & (1 << bit) ? INK : '#0000'} 0 ${(bit + 1) * 25}%`,
  );
  return `conic-gradient(${stops})`;
}

const POWERLINE: Record<string, () => string> = {
  '\ue0b0': () => arrow('left'),
  '\ue0b2': () => arrow('right'),
  '\ue0b4': () => round('left'),
  '\ue0b6': () => round('right'),
  '\ue0b8': () => corner('bottom left'),
  '\ue0ba': () => corner('bottom right'),
  '\ue0bc': () => corner('top left'),
  '\ue0be': () => corner('top right'),
};

const FIRST_BLOCK = 0x2580;

/** The CSS background that draws a cell, if it is a shape. */
export function shapeOf(cell: string): string | undefined {
  if (cell >= '\u2580' && cell <= '\u259f') return block(cell.charCodeAt(0) - FIRST_BLOCK);
  return POWERLINE[cell]?.();
}

/** Whether a shape is the same all the way across, so that a run of it can share one box. */
export const isBand = (cell: string): boolean => /[\u2580-\u2588\u2591-\u2594]/.test(cell);

/** Whether a cell is a line-drawing character, which must join the cells above and below it. */
export const isLine = (cell: string): boolean => /^[\u2500-\u257f\ue0b1\ue0b3\ue0b5\ue0b7]/.test(cell);
