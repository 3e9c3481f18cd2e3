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

/** An effect for the lifetime of `key` that StrictMode's trial unmount does not interrupt. */
export function useLifetime(key: unknown, start: () => () => void): void {
  const latest = useLatest(start);
  const live = useRef<{ key: unknown; stop(): void; wanted: boolean; ending: boolean } | null>(null);
  // StrictMode does not rehearse insertion effects, so this cleanup means a real end.
  useInsertionEffect(
    () => () => {
      if (live.current && live.current.key === key) live.current.ending = true;
    },
    [key],
  );
  useEffect(() => {
    const run = live.current ?? { key, stop: latest.current(), wanted: true, ending: false };
    live.current = run;
    run.wanted = true;
    const stop = () => {
      if (run.wanted || live.current !== run) return;
      live.current = null;
      run.stop();
    };
    return () => {
      run.wanted = false;
      if (run.ending) stop();
      else queueMicrotask(stop);
    };
  }, [key, latest]);
}
