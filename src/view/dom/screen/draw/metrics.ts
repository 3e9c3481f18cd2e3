import { type Font, fontName, measureFont } from '../../font.js';
import { styleOf } from '../../surroundings.js';

/** How many characters the stylesheet puts in the probe. */
const PROBE_CELLS = 32;

export interface Metrics {
  readonly font: Font;
  /** The whole cells that fit, and the pixels left over under the last row. */
  readonly cols: number;
  readonly rows: number;
  readonly slack: number;
  /** The pixels before the rows, and those that are left for them. */
  readonly gutter: number;
  readonly width: number;
}

/** The size of a cell and of the view; `undefined` without layout. The font is `old` if that still holds. */
export function measure(box: HTMLElement, probe: Element, old: Font | undefined): Metrics | undefined {
  // Computed sizes, unlike rectangles, are not scaled by a transform on an ancestor.
  const style = styleOf(probe);
  const cell = Number.parseFloat(style.width) / PROBE_CELLS;
  const row = Number.parseFloat(style.height);
  const { clientWidth, clientHeight } = box;
  if (!(cell && row && clientWidth && clientHeight)) return undefined;
  const holds = old?.cell === cell && old.row === row && old.name === fontName(box);
  const rows = Math.max(1, Math.floor((clientHeight + 1) / row));
  const gutter = Number.parseFloat(styleOf(box).paddingLeft) || 0;
  const width = clientWidth - gutter;
  return {
    gutter,
    width,
    font: holds ? old : measureFont(box, row, cell),
    cols: Math.floor((width + 0.5) / cell),
    rows,
    slack: Math.max(0, Math.floor(clientHeight - rows * row)),
  };
}
