import { showTentative } from '../../core/screen/transcript/tentative-text.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { clamp } from '../../core/text/strings.js';
import { nextTask, TIME_SLICE_MS } from '../../view/dom/tasks.js';
import { type LogSource, OpenSource, PIECE_SIZE } from './log-source.js';

/** How much of a long text is printed for the first render, which shows its top. */
const FIRST_PIECE_SIZE = 2 ** 13;
/**
 * A log that delivers this much data at the start opens at its top, because its end will take long to arrive.
 */
export const LARGE_LOG_SIZE = 2 ** 20;
const BULK_WINDOW_MS = 2000;
/**
 * A stream of unknown size counts as live, and no longer as loading, if less than one piece arrives in this
 * many milliseconds.
 */
const IDLE_MS = 500;
/**
 * Printing runs for this many times the length of the previous pause, so that slow rendering cannot starve
 * it. `LONGEST_TURN` is the limit, in milliseconds.
 */
const TURN_PER_PAUSE = 4;
const LONGEST_TURN = 32;

/** How much of a log has loaded: in bytes, or in characters for `text`. */
export interface Loading {
  readonly loaded: number;
  readonly total: number | undefined;
}

export interface LoadEvents {
  /** Called with `undefined` when loading has finished. */
  progress(loading: Loading | undefined): void;
  largeLog(): void;
  /** Called before a changed text replaces the previous text. */
  replacing(): void;
  /** Called when a whole text has been printed. */
  printed(): void;
  /** Called when the previous log has been cleared for a new log. */
  replaced(): void;
  /** Called when bytes that were decoded as UTF-8 turn out to be invalid. */
  invalidUtf8(): void;
}

export interface Request {
  open(): LogSource | PromiseLike<LogSource>;
  readonly encoding: string | undefined;
  /** Whether to keep the current log until new data arrives. */
  readonly isRetry: boolean;
}

/** Prints a log into a terminal a little at a time, so that the page stays responsive. */
export class Loader {
  readonly #terminal: Terminal;
  /** The text that is being shown, and how much of it has been printed. */
  #text: string | undefined = '';
  #printed = 0;
  #turnEnds = 0;
  #isUsed = false;
  /** Whether the text was printed during the first render, before the view's children could add handlers. */
  #isFirstText = false;
  #undoTentative: (() => boolean) | undefined;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** Prints enough of a text for the first render: the start of a long text, or all of a short text. */
  begin(text: string): void {
    this.#text = text;
    this.#isFirstText = true;
    this.#printPiece(text.length < LARGE_LOG_SIZE ? LARGE_LOG_SIZE : FIRST_PIECE_SIZE);
  }

  /** Prints the part of `text` that was appended. After any other change, prints it again from the start. */
  async showText(text: string, events: LoadEvents, signal: AbortSignal): Promise<void> {
    const old = this.#text;
    const mayHaveImages = this.#isFirstText && portOf(this.#terminal).overlays.size > 0;
    this.#isFirstText = false;
    if (mayHaveImages) this.#clear(events);
    else if (old === undefined || text.slice(0, old.length) !== old) {
      if (old && text) events.replacing();
      this.#clear(events);
    }
    this.#text = text;
    this.#turnEnds = performance.now() + TIME_SLICE_MS;
    if (this.#printed <= FIRST_PIECE_SIZE && text.length >= LARGE_LOG_SIZE) {
      events.largeLog();
      await this.#yieldToBrowser(signal);
    }
    while (this.#printed < text.length) {
      this.#printPiece();
      if (!this.#isTurnOver) continue;
      events.progress({ loaded: this.#printed, total: text.length });
      await this.#yieldToBrowser(signal);
    }
    events.progress(undefined);
    events.printed();
  }

  async stream({ open, encoding, isRetry }: Request, events: LoadEvents, signal: AbortSignal): Promise<void> {
    if (!isRetry) this.#clear(events);
    this.#text = undefined;
    events.progress({ loaded: 0, total: undefined });
    const source = new OpenSource(await open(), encoding, signal);
    const { total } = source;
    const began = performance.now();
    let [loaded, loadedAtLastCheck, isLarge, isLive] = [0, 0, false, false];
    const timer = setInterval(() => {
      isLive ||= !total && loaded - loadedAtLastCheck < PIECE_SIZE;
      loadedAtLastCheck = loaded;
      if (isLive) events.progress(undefined);
      if (isLive || signal.aborted) clearInterval(timer);
    }, IDLE_MS);
    const show = (text: string) => {
      signal.throwIfAborted();
      if (isRetry && !loaded) this.#clear(events);
      this.#print(text, source.heldText);
      if (source.isInvalidUtf8) events.invalidUtf8();
    };
    try {
      for await (const piece of source.pieces()) {
        show(source.textOf(piece));
        loaded += piece.length;
        const isNowLarge = total
          ? total >= LARGE_LOG_SIZE
          : loaded >= LARGE_LOG_SIZE && performance.now() - began < BULK_WINDOW_MS;
        if (isNowLarge && !isLarge) events.largeLog();
        isLarge ||= isNowLarge;
        if (!isLive) events.progress({ loaded, total });
        if (this.#isTurnOver) await this.#yieldToBrowser(signal);
      }
      show(source.end());
      events.progress(undefined);
    } finally {
      clearInterval(timer);
      source.close();
    }
  }

  get #isTurnOver(): boolean {
    return performance.now() > this.#turnEnds;
  }

  async #yieldToBrowser(signal: AbortSignal): Promise<void> {
    const since = performance.now();
    await nextTask();
    signal.throwIfAborted();
    const now = performance.now();
    this.#turnEnds = now + clamp(TURN_PER_PAUSE * (now - since), TIME_SLICE_MS, LONGEST_TURN);
  }

  #printPiece(size = PIECE_SIZE): void {
    const piece = this.#text!.slice(this.#printed, this.#printed + size);
    this.#printed += piece.length;
    this.#print(piece);
  }

  /** `tentative` is shown after the text until the next print. */
  #print(text: string, tentative = ''): void {
    this.#isUsed ||= text !== '';
    const { output, screen } = portOf(this.#terminal);
    const undo = this.#undoTentative;
    undo?.();
    this.#terminal.print(text);
    if (!undo && !tentative) return;
    output.edit(() => {
      this.#undoTentative = tentative ? showTentative(screen, tentative) : undefined;
    });
  }

  /** Clears the log, and resets its colours and modes. */
  #clear(events: LoadEvents): void {
    this.#printed = 0;
    this.#undoTentative = undefined;
    if (!this.#isUsed) return;
    this.#isUsed = false;
    // The first `clear` ends any incomplete sequence. The second starts a new log, whose format is detected
    // from its first line.
    this.#terminal.clear();
    this.#terminal.print('\x1bc');
    this.#terminal.clear();
    events.replaced();
  }
}
