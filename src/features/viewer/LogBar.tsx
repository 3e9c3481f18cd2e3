import { useMemo, useRef, useState } from 'react';
import { END } from '../../core/screen/lines/place.js';
import { useExtension, useScreen } from '../../view/components/screen-context.js';
import { didChange } from '../../view/dom/did-change.js';
import type { Extension } from '../../view/dom/screen/draw/extensions.js';
import { focus } from '../../view/dom/surroundings.js';
import { useSheet } from '../../view/hooks/use-sheet.js';
import { FindBar } from '../find/FindBar.js';
import { LogTools } from './LogTools.js';
import { type LogViewLabels, wordsOf } from './log-labels.js';
import { type LoadProps, useLoad } from './use-load.js';
import type { Survey, Viewer } from './viewer.js';
import { viewerCss } from './viewer-css.js';

interface Props extends LoadProps {
  viewer: Viewer;
  labels: LogViewLabels;
  showsTimes: boolean;
  onShowTimes(shows: boolean): void;
}

/** Loads a `LogView`'s log, and renders the bar above it, with the loading status and the tools. */
export function LogBar({ viewer, labels, showsTimes, onShowTimes, ...source }: Props) {
  const screen = useScreen('<LogBar>');
  const { host } = screen;
  const words = wordsOf(labels);
  const bar = useRef<HTMLDivElement>(null);
  /** This is `undefined` until the first draw, and so always on a server. */
  const [survey, setSurvey] = useState<Survey>();
  const { loading, error, isMisread, retry } = useLoad(viewer, host, source);
  useSheet(bar, viewerCss());

  const extension = useMemo((): Extension => {
    const changed = didChange();
    return {
      drawn(picture) {
        const now = viewer.survey(picture);
        if (changed(...Object.values(now))) setSurvey(now);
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
        {survey && (
          <>
            <div className="termline-log-notes">
              <span>{survey.gone > 0 && words.goneLabel(survey.gone)}</span>
              <span>{loading && words.loadingLabel(loading.loaded, loading.total)}</span>
              <span>{survey.isAllFiltered && !loading && words.noMatchLabel}</span>
              <span>{isMisread && words.encodingLabel}</span>
              {error && <span role="alert">{words.errorLabel(error)}</span>}
              {error && source.src && (
                <button type="button" onClick={once(retry)}>
                  {words.retryLabel}
                </button>
              )}
            </div>
            <LogTools {...{ viewer, host, survey, words, showsTimes, onShowTimes }} />
            <FindBar {...labels} />
          </>
        )}
      </div>
      {survey?.isLeftBehind && (
        <button type="button" className="termline-log-end" onClick={once(() => host.current!.showPlace(END))}>
          {words.endLabel}
        </button>
      )}
    </>
  );
}
