import * as React from 'react';
import { useEffect, useInsertionEffect, useLayoutEffect, useRef } from 'react';

/** `useLayoutEffect`, without React 18's warning on a server. */
export const useIsomorphicLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** A ref to `value` as of the last commit. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const ref = useRef(value);
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}

/**
 * Whether React has `Activity`. If so, an effect's cleanup may only mean that the component is hidden, and
 * insertion effects are always cleaned up on unmount. Older versions skip that cleanup in a suspended tree.
 */
const canHide = () => 'Activity' in React;

/**
 * An effect that lasts as long as `key`. It is not interrupted by StrictMode's extra unmount, or when the
 * component is hidden.
 */
export function useLifetime(key: unknown, start: () => () => void): void {
  const latest = useLatest(start);
  const live = useRef<{ key: unknown; stop(): void; connected: boolean; unmounted: boolean } | null>(null);

  function stopIfOver(run: NonNullable<typeof live.current>) {
    const isOver = run.unmounted || (!run.connected && !canHide());
    if (!isOver || live.current !== run) return;
    live.current = null;
    run.stop();
  }

  // StrictMode and hiding do not clean up insertion effects, so this cleanup means a real unmount or a new
  // key.
  useInsertionEffect(
    () => () => {
      const run = live.current;
      if (!run || run.key !== key) return;
      run.unmounted = true;
      // An insertion effect must not cause a render, so stop later. A hidden component gets no other cleanup.
      if (!run.connected) queueMicrotask(() => stopIfOver(run));
    },
    [key],
  );
  useEffect(() => {
    if (live.current?.unmounted) stopIfOver(live.current);
    const run = live.current ?? { key, stop: latest.current(), connected: true, unmounted: false };
    live.current = run;
    run.connected = true;
    return () => {
      run.connected = false;
      if (run.unmounted) stopIfOver(run);
      else queueMicrotask(() => stopIfOver(run));
    };
  }, [key, latest]);
}
