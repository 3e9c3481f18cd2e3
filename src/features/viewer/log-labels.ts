import { messageOf } from '../../core/reads/errors.js';
import type { FindBarProps } from '../find/FindBar.js';

/** The text of a `LogView`'s buttons and messages, including those of its find bar. */
export interface LogViewLabels
  extends Omit<FindBarProps, 'className' | 'caseSensitive' | 'wholeWord' | 'open' | 'onOpenChange'> {
  /** The note about lines dropped from the scrollback. @default '1,200 earlier lines have gone' */
  goneLabel?: ((lines: number) => string) | undefined;
  /**
   * The note shown while loading. It gets bytes, or characters for `text`. `total` may be unknown. @default
   * 'Loading: 1.5 of 20.0 MB'
   */
  loadingLabel?: ((loaded: number, total: number | undefined) => string) | undefined;
  /** The note shown when the filter hides every line. @default 'No line matches' */
  noMatchLabel?: string | undefined;
  /** The note shown when loading fails. @default the error's message */
  errorLabel?: ((error: Error) => string) | undefined;
  /** The button that loads the log again after a failure. @default 'Try again' */
  retryLabel?: string | undefined;
  /** The note shown when the log is not valid UTF-8. @default 'This log is not UTF-8' */
  encodingLabel?: string | undefined;
  /** The button that shows or hides timestamps. @default 'Timestamps' */
  timestampsLabel?: string | undefined;
  /** The button that opens all sections. @default 'Open all sections' */
  openAllLabel?: string | undefined;
  /** The button that closes all sections. @default 'Close all sections' */
  closeAllLabel?: string | undefined;
  /**
   * The error count. `current` is 0 until the user goes to an error. @default '3 errors', and then '1 of 3
   * errors'
   */
  errorCountLabel?: ((current: number, total: number) => string) | undefined;
  /** The button that goes to the previous error. @default 'Previous error' */
  previousErrorLabel?: string | undefined;
  /** The button that goes to the next error. @default 'Next error' */
  nextErrorLabel?: string | undefined;
  /** The button that copies the selected lines on a touch screen. @default 'Copy the lines' */
  copyLinesLabel?: string | undefined;
  /** The copy button's name just after it has copied. @default 'Copied' */
  copiedLabel?: string | undefined;
  /** The button that scrolls to new output at the end. @default 'Go to the end' */
  endLabel?: string | undefined;
}

const megabytes = (bytes: number) => (bytes / 1e6).toFixed(1);

const ENGLISH = {
  goneLabel: (lines: number) =>
    `${lines.toLocaleString('en')} earlier ${lines > 1 ? 'lines have' : 'line has'} gone`,
  loadingLabel(loaded: number, total: number | undefined): string {
    if (total) return `Loading: ${megabytes(loaded)} of ${megabytes(total)} MB`;
    return `Loading: ${loaded < 1e6 ? `${Math.ceil(loaded / 1000)} kB` : `${megabytes(loaded)} MB`}`;
  },
  noMatchLabel: 'No line matches',
  errorLabel: messageOf,
  retryLabel: 'Try again',
  encodingLabel: 'This log is not UTF-8',
  timestampsLabel: 'Timestamps',
  openAllLabel: 'Open all sections',
  closeAllLabel: 'Close all sections',
  errorCountLabel: (current: number, total: number) =>
    total > 1 ? `${current ? `${current} of ` : ''}${total} errors` : '1 error',
  previousErrorLabel: 'Previous error',
  nextErrorLabel: 'Next error',
  copyLinesLabel: 'Copy the lines',
  copiedLabel: 'Copied',
  endLabel: 'Go to the end',
};

export type Labels = typeof ENGLISH;

export const withDefaultLabels = (labels: LogViewLabels): Labels => ({
  ...ENGLISH,
  ...Object.fromEntries(Object.entries(labels).filter(([, word]) => word !== undefined)),
});
