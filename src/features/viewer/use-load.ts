import { type RefObject, useEffect, useState } from 'react';
import { messageOf } from '../../core/reads/errors.js';
import { portOf } from '../../core/store/port.js';
import type { ScreenHost } from '../../view/dom/screen/screen-host.js';
import { useLatest } from '../../view/hooks/lifecycle.js';
import type { LoadEvents, Loader, Loading } from './loading.js';
import type { LogSource } from './log-source.js';
import type { Viewer } from './viewer.js';

export interface LoadProps {
  /** This is `undefined` if the app supplies the terminal. */
  loader: Loader | undefined;
  text: string | undefined;
  src: string | undefined;
  load: ((src: string, signal: AbortSignal) => LogSource | PromiseLike<LogSource>) | undefined;
  encoding: string | undefined;
}

/** The minimum time between two progress updates, in milliseconds. */
const PROGRESS_INTERVAL = 100;

const byFetch = (src: string, signal: AbortSignal) => fetch(src, { signal });

/** Loads a `LogView`'s log, and returns the loading state. */
export function useLoad(
  viewer: Viewer,
  host: RefObject<ScreenHost | null>,
  { loader, text, src, load = byFetch, encoding }: LoadProps,
) {
  const [loading, setLoading] = useState<Loading>();
  const [error, setError] = useState<Error>();
  const [isInvalidUtf8, setInvalidUtf8] = useState(false);
  /** The URL of the last retry. Each retry creates a new object, so that the effect runs again. */
  const [retried, setRetried] = useState<{ src: string | undefined }>();
  const latestLoad = useLatest(load);
  if (retried && retried.src !== src) setRetried(undefined);

  useEffect(() => {
    if (!loader) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    let latest: Loading | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    function show() {
      timer = undefined;
      setLoading(latest);
    }
    const events: LoadEvents = {
      progress(now) {
        if (signal.aborted) return;
        latest = now;
        if (!now?.loaded) setLoading(now);
        else timer ??= setTimeout(show, PROGRESS_INTERVAL);
      },
      largeLog: () => viewer.stayAtTopOfLargeLog(host.current!),
      replacing: () => viewer.savePlace(host.current!),
      printed: () => viewer.restorePlace(host.current!),
      replaced: () => viewer.start(host.current!, true),
      invalidUtf8: () => setInvalidUtf8(true),
    };
    setError(undefined);
    setInvalidUtf8(false);
    const request = { open: () => latestLoad.current(src!, signal), encoding, isRetry: !!retried };
    const done = src ? loader.stream(request, events, signal) : loader.showText(text ?? '', events, signal);
    done.catch((cause) => {
      if (signal.aborted) return;
      const failure = new Error(`The log could not be loaded: ${messageOf(cause)}`, { cause });
      events.progress(undefined);
      setError(failure);
      portOf(viewer.terminal).report(failure);
    });
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, [viewer, host, loader, text, src, encoding, retried, latestLoad]);

  return { loading, error, isInvalidUtf8, retry: () => setRetried({ src }) };
}
