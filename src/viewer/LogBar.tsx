import { useEffect, useRef, useState } from 'react';
import { useScreen } from '../components/screen-context.js';
import { watchFrames } from '../dom/frames.js';
import { windowOf } from '../dom/surroundings.js';
import { FindBar, type FindBarProps } from '../find/FindBar.js';
import { useCommit } from '../hooks/lifecycle.js';
import { useSheet } from '../hooks/use-sheet.js';
import { messageOf } from '../reads/errors.js';
import { portOf } from '../store/port.js';
import type { Loader, Loading } from './loading.js';
import type { Viewer } from './viewer.js';
import { viewerCss } from './viewer-css.js';

/** The words of a `LogView`, and of its find bar. */
export interface LogViewLabels extends Omit<FindBarProps, 'className' | 'caseSensitive' | 'wholeWord'> {
  /** @default '1,200 earlier lines have gone' */
  goneLabel?: ((lines: number) => string) | undefined;
  /** Gets bytes, or for `text` characters. `total` may not be known. @default 'Loading: 1.5 of 20.0 MB' */
  loadingLabel?: ((loaded: number, total: number | undefined) => string) | undefined;
  /** @default 'No line matches' */
  noMatchLabel?: string | undefined;
  /** @default the error's message */
  errorLabel?: ((error: Error) => string) | undefined;
}

interface Props {
  viewer: Viewer;
  loader: Loader | undefined;
  text: string | undefined;
  src: string | undefined;
  labels: LogViewLabels;
}

/** The fewest milliseconds between two showings of how much has come. */
const PROGRESS_INTERVAL = 100;

const megabytes = (bytes: number) => (bytes / 1e6).toFixed(1);
const goneInEnglish = (lines: number) =>
  `${lines.toLocaleString('en')} earlier ${lines > 1 ? 'lines have' : 'line has'} gone`;
function loadingInEnglish(loaded: number, total: number | undefined): string {
  if (total) return `Loading: ${megabytes(loaded)} of ${megabytes(total)} MB`;
  return `Loading: ${loaded < 1e6 ? `${Math.ceil(loaded / 1000)} kB` : `${megabytes(loaded)} MB`}`;
}

/** Loads a `LogView`'s log, and says above it how that goes. */
export function LogBar({ viewer, loader, text, src, labels }: Props) {
  const {
    goneLabel = goneInEnglish,
    loadingLabel = loadingInEnglish,
    noMatchLabel = 'No line matches',
    errorLabel = messageOf,
    ...words
  } = labels;
  const { host } = useScreen('<LogBar>');
  const bar = useRef<HTMLDivElement>(null);
  const [loading, setLoading] = useState<Loading>();
  const [error, setError] = useState<Error>();
  const [gone, setGone] = useState(0);
  const [isAllFiltered, setAllFiltered] = useState(false);
  useSheet(bar, viewerCss());

  useCommit(() => {
    function follow() {
      const { log } = viewer;
      setGone(log.start.line - log.origin);
      setAllFiltered(log.isFiltered && log.isEmpty);
      viewer.showSelected(host.current!);
    }
    follow();
    // A view that starts hidden can scroll only once it is shown, which gives it a size.
    return watchFrames(
      { store: viewer.terminal.store, log: viewer.log },
      () => windowOf(bar.current!),
      () => queueMicrotask(follow),
    );
  }, [viewer, host]);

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
    const events = {
      progress(now: Loading | undefined) {
        latest = now;
        if (!now?.loaded) setLoading(now);
        else timer ??= setTimeout(show, PROGRESS_INTERVAL);
      },
      bulk: () => viewer.gutter.selected || host.current!.scrollTo(-Infinity, true),
    };
    setError(undefined);
    const done = src ? loader.stream(src, events, signal) : loader.showText(text ?? '', events, signal);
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
  }, [viewer, host, loader, text, src]);

  return (
    <div ref={bar} className="termline-log-bar">
      <span>{gone > 0 && goneLabel(gone)}</span>
      <span>{loading && loadingLabel(loading.loaded, loading.total)}</span>
      <span>{isAllFiltered && !loading && noMatchLabel}</span>
      {error && <span role="alert">{errorLabel(error)}</span>}
      <FindBar {...words} />
    </div>
  );
}
