import { BOOLEAN, check, checkOptions, type Rule, SIGNAL, STRING } from '../../core/store/checks.js';
import { portOf, scopeOf, type TerminalPort } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { textWidth } from '../../core/text/cells.js';
import { clamp } from '../../core/text/strings.js';
import { oneLine } from './plain-line.js';

/** The options of `progress`. */
export interface ProgressOptions {
  /** The text beside the bar or the spinner. */
  label?: string | undefined;
  /** The value that means 100%. Without it, a spinner is shown instead of a bar. */
  total?: number | undefined;
  /** Whether to leave no line in the log when it ends. @default false */
  transient?: boolean | undefined;
  /**
   * Aborting it stops the progress at its current value. It also stops if the handler that started it throws
   * or gets Ctrl-c.
   */
  signal?: AbortSignal | undefined;
}

/** A handle to a progress bar or a spinner. */
export interface Progress {
  /** Sets how much is done, the label, or both. */
  update(value: number | string, label?: string): void;
  /** Ends the progress. The log gets `message`, or else the finished bar. */
  done(message?: string): void;
}

const AMOUNT: Rule = ['a number from 0 up', (value) => Number.isFinite(value) && (value as number) >= 0];
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const SPIN_DELAY = 100;
const MAX_BAR = 30;
const MIN_BAR = 5;

/** The active progress lines of each terminal, in the order that they started. */
const lines = /* @__PURE__ */ new WeakMap<TerminalPort, Map<object, string>>();

function setLine(port: TerminalPort, owner: object, line?: string): void {
  const own = lines.get(port) ?? new Map<object, string>();
  lines.set(port, own);
  if (own.get(owner) === line) return;
  if (line === undefined) own.delete(owner);
  else own.set(owner, line);
  port.store.setState({ live: [...own.values()] });
}

function bar(label: string, part: number, cols: number): string {
  const percent = `${Math.floor(part * 100)}%`.padStart(4);
  const width = clamp(cols - textWidth(label) - percent.length - 3, MIN_BAR, MAX_BAR);
  const full = Math.floor(part * width);
  return `\x1b[32m${'█'.repeat(full)}\x1b[90m${'░'.repeat(width - full)}\x1b[m ${percent} ${label}`.trimEnd();
}

/**
 * Shows a progress bar or a spinner. It stays just above the prompt while other output scrolls past.
 *
 * @example
 * ```ts
 * const bar = progress(terminal, { label: 'Uploading', total: files.length });
 * for (const [index, file] of files.entries()) {
 *   await upload(file);
 *   bar.update(index + 1);
 * }
 * bar.done();
 * ```
 */
export function progress(terminal: Terminal, options: ProgressOptions = {}): Progress {
  const {
    label: first = '',
    total,
    transient,
    signal,
  } = checkOptions(options, { label: STRING, total: AMOUNT, transient: BOOLEAN, signal: SIGNAL });
  const port = portOf(terminal);
  const scope = scopeOf(terminal);
  const signals = [signal, scope].filter((each) => !!each);
  let label = oneLine(first);
  let value = 0;
  let turn = 0;
  let isLive = !signals.some(({ aborted }) => aborted);

  const text = (symbol: string) =>
    total === undefined
      ? `\x1b[36m${symbol}\x1b[m ${label}`
      : bar(label, total ? Math.min(1, value / total) : 1, port.log.cols);
  const show = () => isLive && setLine(port, handle, text(SPINNER[turn % SPINNER.length]!));
  function spin() {
    turn++;
    show();
  }
  const timer = isLive && total === undefined ? setInterval(spin, SPIN_DELAY) : undefined;
  // In Node, a spinner that is never done must not keep the process alive.
  Object(timer).unref?.();

  function end(line: string): void {
    if (!isLive) return;
    isLive = false;
    clearInterval(timer);
    for (const each of signals) each.removeEventListener('abort', stop);
    stopWatchingFailure?.();
    setLine(port, handle);
    if (line && !transient) port.output.printNotice(line, true);
  }
  const stop = () => end(text('✗'));

  const handle: Progress = {
    update(amount, newLabel) {
      if (typeof amount !== 'string') check('value', amount, AMOUNT);
      if (newLabel !== undefined) check('label', newLabel, STRING);
      if (typeof amount === 'number') value = amount;
      label = oneLine(newLabel ?? (typeof amount === 'string' ? amount : label));
      show();
    },
    done(message) {
      if (message !== undefined) check('message', message, STRING);
      value = total ?? 0;
      end(message ?? text('✓'));
    },
  };
  for (const each of signals) each.addEventListener('abort', stop);
  const stopWatchingFailure = scope && port.programs.onFailure(scope, stop);
  show();
  return handle;
}
