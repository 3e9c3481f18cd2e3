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
  /** The width of the gutter, and the width left for the rows, in pixels. */
  readonly gutter: number;
  readonly width: number;
}

/**
 * Measures a cell and the view. Returns `undefined` without layout. It reuses the `old` font if that is still
 * valid.
 */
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
