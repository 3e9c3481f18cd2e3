import { type RefObject, useCallback, useMemo, useSyncExternalStore } from 'react';
import type { TerminalState } from '../../core/store/types.js';
import { watchFrames } from '../dom/frames.js';
import { windowOf } from '../dom/surroundings.js';
import type { View } from '../dom/view.js';

const beforeHydration = () => null;

/**
 * Returns the state, throttled to how often a view should draw. It is `null` on a server and during
 * hydration. While `drawsLine()` is true, the caller draws changes to the line without a render. `drawsLine`
 * must read only refs.
 */
export function useFrame(
  { port, log }: Pick<View, 'port' | 'log'>,
  element: RefObject<Element | null>,
  drawsLine: () => boolean,
): TerminalState | null {
  const subscribe = useCallback(
    (render: () => void) =>
      watchFrames(
        { store: port.store, redraws: port.redraws, log },
        () => (element.current ? windowOf(element.current) : window),
        (lineOnly) => (lineOnly && drawsLine()) || render(),
      ),
    [port, log],
  );
  const getSnapshot = useMemo(() => {
    let last = { state: port.state, redraws: port.redraws.count };
    return () => {
      const { state, redraws } = port;
      if (state !== last.state || redraws.count !== last.redraws) last = { state, redraws: redraws.count };
      return last;
    };
  }, [port]);
  return useSyncExternalStore(subscribe, getSnapshot, beforeHydration)?.state ?? null;
}
