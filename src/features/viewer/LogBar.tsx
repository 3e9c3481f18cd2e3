import { useMemo, useRef, useState } from 'react';
import { END } from '../../core/screen/lines/place.js';
import { useExtension, useScreen } from '../../view/components/screen-context.js';
import { didChange } from '../../view/dom/did-change.js';
import type { Extension } from '../../view/dom/screen/draw/extensions.js';
import { focus } from '../../view/dom/surroundings.js';
import { useSheet } from '../../view/hooks/use-sheet.js';
import { FindBar } from '../find/FindBar.js';
import { LogTools } from './LogTools.js';
import { type LogViewLabels, withDefaultLabels } from './log-labels.js';
import { type LoadProps, useLoad } from './use-load.js';
import type { LogSummary, Viewer } from './viewer.js';
import { viewerCss } from './viewer-css.js';

interface Props extends LoadProps {
  viewer: Viewer;
  labels: LogViewLabels;
  showsTimestamps: boolean;
  onShowTimestamps(shows: boolean): void;
}

/** Loads a `LogView`'s log, and renders the bar above it, with the loading status and the tools. */
export function LogBar({ viewer, labels, showsTimestamps, onShowTimestamps, ...source }: Props) {
  const screen = useScreen('<LogBar>');
  const { host } = screen;
  const labelTexts = withDefaultLabels(labels);
  const bar = useRef<HTMLDivElement>(null);
  /** This is `undefined` until the first draw, and so always on a server. */
  const [summary, setSummary] = useState<LogSummary>();
  const { loading, error, isInvalidUtf8, retry } = useLoad(viewer, host, source);
  useSheet(bar, viewerCss());

  const extension = useMemo((): Extension => {
    const changed = didChange();
    return {
      drawn(picture) {
        const now = viewer.summarize(picture);
        if (changed(...Object.values(now))) setSummary(now);
        // A view that starts hidden has no size, so it can scroll only after it is shown.
        if (viewer.awaitsPlace) queueMicrotask(() => viewer.showAwaited(host.current!));
      },
    };
  }, [viewer, host]);
  useExtension(screen, extension);

  /** The button is about to be removed, so move focus to the log first. */
  const once = (act: () => void) => () => {
    focus(host.current!.input);
    act();
  };

  return (
    <>
      <div ref={bar} className="termline-log-bar">
        {summary && (
          <>
            <div className="termline-log-notes">
              <span>{summary.dropped > 0 && labelTexts.goneLabel(summary.dropped)}</span>
              <span>{loading && labelTexts.loadingLabel(loading.loaded, loading.total)}</span>
              <span>{summary.isAllFiltered && !loading && labelTexts.noMatchLabel}</span>
              <span>{isInvalidUtf8 && labelTexts.encodingLabel}</span>
              {error && <span role="alert">{labelTexts.errorLabel(error)}</span>}
              {error && source.src && (
                <button type="button" onClick={once(retry)}>
                  {labelTexts.retryLabel}
                </button>
              )}
            </div>
            <LogTools {...{ viewer, host, summary, labelTexts, showsTimestamps, onShowTimestamps }} />
            <FindBar {...labels} />
          </>
        )}
      </div>
      {summary?.hasUnseenOutput && (
        <button type="button" className="termline-log-end" onClick={once(() => host.current!.showPlace(END))}>
          {labelTexts.endLabel}
        </button>
      )}
    </>
  );
}
