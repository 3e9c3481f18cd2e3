import { messageOf } from '../../core/reads/errors.js';
import type { FindBarProps } from '../find/FindBar.js';

/** The words of a `LogView`, and of its find bar. */
export interface LogViewLabels
  extends Omit<FindBarProps, 'className' | 'caseSensitive' | 'wholeWord' | 'open' | 'onOpenChange'> {
  /** @default '1,200 earlier lines have gone' */
  goneLabel?: ((lines: number) => string) | undefined;
  /** Gets bytes, or for `text` characters. `total` may not be known. @default 'Loading: 1.5 of 20.0 MB' */
  loadingLabel?: ((loaded: number, total: number | undefined) => string) | undefined;
  /** @default 'No line matches' */
  noMatchLabel?: string | undefined;
  /** @default the error's message */
  errorLabel?: ((error: Error) => string) | undefined;
  /** @default 'Try again' */
  retryLabel?: string | undefined;
  /** @default 'This log is not UTF-8' */
  encodingLabel?: string | undefined;
  /** @default 'Timestamps' */
  timestampsLabel?: string | undefined;
  /** @default 'Open all sections' */
  openAllLabel?: string | undefined;
  /** @default 'Close all sections' */
  closeAllLabel?: string | undefined;
  /** `current` is 0 until one has been stepped to. @default '3 errors', and then '1 of 3 errors' */
  errorCountLabel?: ((current: number, total: number) => string) | undefined;
  /** @default 'Previous error' */
  previousErrorLabel?: string | undefined;
  /** @default 'Next error' */
  nextErrorLabel?: string | undefined;
  /** The button that copies the chosen lines on a touch screen. @default 'Copy the lines' */
  copyLinesLabel?: string | undefined;
  /** That button's name just after it has copied. @default 'Copied' */
  copiedLabel?: string | undefined;
  /** @default 'Go to the end' */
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

export type Words = typeof ENGLISH;

export const wordsOf = (labels: LogViewLabels): Words => ({
  ...ENGLISH,
  ...Object.fromEntries(Object.entries(labels).filter(([, word]) => word !== undefined)),
});
