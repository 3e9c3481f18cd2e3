import { useCallback, useSyncExternalStore } from 'react';
import { watchFrames } from '../dom/frames.js';
import type { TerminalPort } from '../store/port.js';
import type { TerminalState } from '../store/types.js';

const beforeHydration = () => null;

/**
 * The state, as often as a view should draw it; `null` on a server and during hydration. While `drawsLine()`, the
 * caller shows changes to the line without a render. It must read only from refs.
 */
export function useFrame({ store }: TerminalPort, drawsLine: () => boolean): TerminalState | null {
  const subscribe = useCallback(
    (render: () => void) => watchFrames(store, (lineOnly) => (lineOnly && drawsLine()) || render()),
    [store],
  );
  return useSyncExternalStore(subscribe, store.getState, beforeHydration);
}
