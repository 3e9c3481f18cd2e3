import { type RefObject, useCallback, useSyncExternalStore } from 'react';
import { watchFrames } from '../dom/frames.js';
import { windowOf } from '../dom/surroundings.js';
import type { TerminalPort } from '../store/port.js';
import type { TerminalState } from '../store/types.js';

const beforeHydration = () => null;

/**
 * The state, as often as a view should draw it; `null` on a server and during hydration. While `drawsLine()`, the
 * caller shows changes to the line without a render. It must read only from refs.
 */
export function useFrame(
  { store }: TerminalPort,
  element: RefObject<Element | null>,
  drawsLine: () => boolean,
): TerminalState | null {
  const subscribe = useCallback(
    (render: () => void) =>
      watchFrames(
        store,
        () => (element.current ? windowOf(element.current) : window),
        (lineOnly) => (lineOnly && drawsLine()) || render(),
      ),
    [store],
  );
  return useSyncExternalStore(subscribe, store.getState, beforeHydration);
}
