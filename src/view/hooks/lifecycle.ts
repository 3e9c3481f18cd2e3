import * as React from 'react';
import { useEffect, useInsertionEffect, useLayoutEffect, useRef } from 'react';

/** `useLayoutEffect`, without React 18's warning on a server. */
export const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** A ref to `value` as of the last commit. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const ref = useRef(value);
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}

/**
 * With `Activity`, an effect's cleanup may only mean that the component is hidden. Such a React always cleans up
 * insertion effects on unmount; an older one skips them in a suspended tree.
 */
const canHide = () => 'Activity' in React;

/** An effect for the lifetime of `key`. Neither StrictMode's trial unmount nor being hidden interrupts it. */
export function useLifetime(key: unknown, start: () => () => void): void {
  const latest = useLatest(start);
  const live = useRef<{ key: unknown; stop(): void; connected: boolean; unmounted: boolean } | null>(null);

  function stopIfOver(run: NonNullable<typeof live.current>) {
    const isOver = run.unmounted || (!run.connected && !canHide());
    if (!isOver || live.current !== run) return;
    live.current = null;
    run.stop();
  }

  // StrictMode does not rehearse insertion effects, and hiding leaves them alone, so this cleanup means a real end.
  useInsertionEffect(
    () => () => {
      const run = live.current;
      if (!run || run.key !== key) return;
      run.unmounted = true;
      // Nothing may render from here. A hidden component gets no other cleanup.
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
