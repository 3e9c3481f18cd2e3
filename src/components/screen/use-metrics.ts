import { type RefObject, useState } from 'react';
import { useCommit } from '../../hooks/lifecycle.js';
import { type Font, fontName, measureFont } from '../font.js';
import { watchSize } from '../watch-size.js';

/** How many characters the stylesheet puts in the probe. */
const PROBE_CELLS = 32;

export interface Metrics {
  readonly font: Font;
  /** The whole cells that fit, and the pixels left over under the last row. */
  readonly cols: number;
  readonly rows: number;
  readonly slack: number;
}

/** The size of a cell and of the view. `undefined` until there is layout; a new object each time it is shown. */
export function useMetrics(
  scroller: RefObject<HTMLElement | null>,
  probe: RefObject<HTMLElement | null>,
): Metrics | undefined {
  const [metrics, setMetrics] = useState<Metrics>();
  useCommit(() => {
    const box = scroller.current!;
    const sample = probe.current!;
    let known: Metrics | undefined;
    let hidden = false;
    function measure(fontsChanged?: boolean) {
      // Computed sizes, unlike rectangles, are not scaled by a transform on an ancestor.
      const style = getComputedStyle(sample);
      const cell = Number.parseFloat(style.width) / PROBE_CELLS;
      const row = Number.parseFloat(style.height);
      const { clientWidth, clientHeight } = box;
      const wasHidden = hidden;
      hidden = !(cell && row && clientWidth && clientHeight);
      if (hidden) return;
      const old = fontsChanged ? undefined : known?.font;
      const font =
        old?.cell === cell && old.row === row && old.name === fontName(box)
          ? old
          : measureFont(box, row, cell);
      const cols = Math.floor((clientWidth + 0.5) / cell);
      const rows = Math.max(1, Math.floor((clientHeight + 1) / row));
      const slack = Math.max(0, Math.floor(clientHeight - rows * row));
      const same =
        known?.font === font && known.cols === cols && known.rows === rows && known.slack === slack;
      if (same && !wasHidden) return;
      known = { font, cols, rows, slack };
      setMetrics(known);
    }
    measure();
    return watchSize([box, sample], measure);
  }, []);
  return metrics;
}
