import { useCallback, useSyncExternalStore } from 'react';
import type { Core } from '../store/core.js';
import { watchFrames } from '../store/frames.js';
import type { TerminalState } from '../store/types.js';

const beforeHydration = () => null;

/** The state, as often as a view should draw it; `null` on a server and during hydration. */
export function useFrame({ store }: Core): TerminalState | null {
  const subscribe = useCallback((draw: () => void) => watchFrames(store, draw), [store]);
  return useSyncExternalStore(subscribe, store.getState, beforeHydration);
}
