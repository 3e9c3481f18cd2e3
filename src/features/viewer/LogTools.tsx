import { type ReactElement, type RefObject, useEffect, useState } from 'react';
import { portOf } from '../../core/store/port.js';
import { copyText } from '../../view/dom/clipboard.js';
import type { ScreenHost } from '../../view/dom/screen/screen-host.js';
import type { Labels } from './log-labels.js';
import type { LogSummary, Viewer } from './viewer.js';

/** SVG paths for a 16 by 16 viewBox. */
const SHAPES = {
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  clock: 'M8 1.5a6.5 6.5 0 1 0 .01 0zM8 4.5V8l2.5 1.5',
  open: 'M4 6l4-4 4 4M4 10l4 4 4-4',
  close: 'M4 2l4 4 4-4M4 14l4-4 4 4',
  copy: 'M5.5 5.5h8v8h-8zM2.5 10.5v-8h8',
  copied: 'M3 8.5l3.5 3.5L13 4.5',
};
/** How long the copy button shows its "copied" state, in milliseconds. */
const COPIED_TIME = 1500;

interface Props {
  viewer: Viewer;
  host: RefObject<ScreenHost | null>;
  summary: LogSummary;
  labelTexts: Labels;
  showsTimestamps: boolean;
  onShowTimestamps(shows: boolean): void;
}

/** The bar's buttons. Each button appears only if it is useful for this log. */
export function LogTools({
  viewer,
  host,
  summary,
  labelTexts,
  showsTimestamps,
  onShowTimestamps,
}: Props): ReactElement {
  const { errors, currentError, hasTimestamps, hasClosed, hasSelectedLines } = summary;
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    const timer = isCopied ? setTimeout(() => setCopied(false), COPIED_TIME) : undefined;
    return () => clearTimeout(timer);
  }, [isCopied]);
  const copy = () =>
    copyText(host.current!.root, viewer.selectedText()).then(
      () => setCopied(true),
      portOf(viewer.terminal).report,
    );
  const button = (name: string, shape: keyof typeof SHAPES, onClick: () => void, pressed?: boolean) => (
    <button
      type="button"
      data-icon={shape}
      aria-label={name}
      title={name}
      aria-pressed={pressed}
      onClick={onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d={SHAPES[shape]} />
      </svg>
    </button>
  );
  return (
    <div className="termline-log-tools">
      {hasSelectedLines &&
        button(
          isCopied ? labelTexts.copiedLabel : labelTexts.copyLinesLabel,
          isCopied ? 'copied' : 'copy',
          copy,
        )}
      {errors > 0 && (
        <>
          <span aria-live="polite">{labelTexts.errorCountLabel(currentError, errors)}</span>
          {button(labelTexts.previousErrorLabel, 'up', () => viewer.stepError(host.current!, -1))}
          {button(labelTexts.nextErrorLabel, 'down', () => viewer.stepError(host.current!, 1))}
        </>
      )}
      {hasClosed !== undefined &&
        button(
          hasClosed ? labelTexts.openAllLabel : labelTexts.closeAllLabel,
          hasClosed ? 'open' : 'close',
          () => viewer.foldAll(host.current!, hasClosed),
        )}
      {hasTimestamps &&
        button(
          labelTexts.timestampsLabel,
          'clock',
          () => onShowTimestamps(!showsTimestamps),
          showsTimestamps,
        )}
    </div>
  );
}
