import { useMemo, useState } from 'react';
import { useExtension, useScreen } from '../../view/components/screen-context.js';
import { useParent } from '../../view/components/view-context.js';
import { didChange } from '../../view/dom/did-change.js';
import type { Extension } from '../../view/dom/screen/draw/extensions.js';
import { lineIndex } from './line-index.js';

/**
 * Returns the first and last visible lines, numbered like a marker's `line`, and re-renders when they change.
 * It is `null` before the first draw and on the alternate screen. Call it in a child of a `TermScreen` or a
 * `LogView`.
 *
 * @example
 * ```ts
 * const lines = useLinesInView();
 * const visible = markers.filter(({ line }) => lines && line !== null && line >= lines[0] && line <= lines[1]);
 * ```
 */
export function useLinesInView(): readonly [first: number, last: number] | null {
  const screen = useScreen('A component that calls useLinesInView()');
  const { port, log } = useParent('useLinesInView').view;
  const [lines, setLines] = useState<readonly [number, number] | null>(null);
  const extension = useMemo((): Extension => {
    const changed = didChange();
    return {
      drawn({ layout, first, last }) {
        const [top, bottom] = [layout.row(first).start, layout.row(last).start];
        const isAlternate = !!port.screen.main;
        if (changed(top.line, bottom.line, log.start.line, isAlternate))
          setLines(isAlternate ? null : [lineIndex(log, top), lineIndex(log, bottom)]);
      },
    };
  }, [port, log]);
  useExtension(screen, extension);
  return lines;
}
