import type { ReactElement, RefObject } from 'react';
import type { ScreenHost } from '../dom/screen/screen-host.js';
import type { Words } from './log-labels.js';
import type { Survey, Viewer } from './viewer.js';

/** In a box of 16. */
const SHAPES = {
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  clock: 'M8 1.5a6.5 6.5 0 1 0 .01 0zM8 4.5V8l2.5 1.5',
  open: 'M4 6l4-4 4 4M4 10l4 4 4-4',
  close: 'M4 2l4 4 4-4M4 14l4-4 4 4',
};

interface Props {
  viewer: Viewer;
  host: RefObject<ScreenHost | null>;
  survey: Survey;
  words: Words;
  showsTimes: boolean;
  onShowTimes(shows: boolean): void;
}

/** The bar's buttons. Each is there only for a log that has a use for it. */
export function LogTools({ viewer, host, survey, words, showsTimes, onShowTimes }: Props): ReactElement {
  const { errors, currentError, hasTimes, hasClosed } = survey;
  const button = (name: string, shape: keyof typeof SHAPES, onClick: () => void, pressed?: boolean) => (
    <button type="button" aria-label={name} title={name} aria-pressed={pressed} onClick={onClick}>
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d={SHAPES[shape]} />
      </svg>
    </button>
  );
  return (
    <div className="termline-log-tools">
      {errors > 0 && (
        <>
          <span aria-live="polite">{words.errorCountLabel(currentError, errors)}</span>
          {button(words.previousErrorLabel, 'up', () => viewer.stepError(host.current!, -1))}
          {button(words.nextErrorLabel, 'down', () => viewer.stepError(host.current!, 1))}
        </>
      )}
      {hasClosed !== undefined &&
        button(hasClosed ? words.openAllLabel : words.closeAllLabel, hasClosed ? 'open' : 'close', () =>
          viewer.foldAll(host.current!, hasClosed),
        )}
      {hasTimes && button(words.timestampsLabel, 'clock', () => onShowTimes(!showsTimes), showsTimes)}
    </div>
  );
}
