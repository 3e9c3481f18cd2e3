import { showTentative } from '../../core/screen/transcript/tentative-text.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { clamp } from '../../core/text/strings.js';
import { nextTask, SLICE } from '../../view/dom/tasks.js';
import { type LogSource, OpenSource, PIECE } from './log-source.js';

/** How much of a long text is printed for the first render, which shows its top. */
const FIRST_PIECE = 2 ** 13;
/** A log that brings this much in its first moments is read from its top, since its end is far off. */
export const BULK = 2 ** 20;
const FIRST_MOMENTS = 2000;
/** A log of unknown size that brings less than a piece in so many milliseconds has caught up with its program. */
const LULL = 500;
/** A turn of printing lasts so many times the pause before it, so that pictures cannot starve it; but at most the second. */
const TURN_PER_PAUSE = 4;
const LONGEST_TURN = 32;

/** How far a log has come: in bytes, or for a text in characters. */
export interface Loading {
  readonly loaded: number;
  readonly total: number | undefined;
}

export interface LoadEvents {
  /** `undefined` when all is in. */
  progress(loading: Loading | undefined): void;
  bulk(): void;
  /** A text is about to be printed in place of the last one. */
  replacing(): void;
  /** All of a text has been printed. */
  printed(): void;
  /** Another log has taken the place of one. */
  replaced(): void;
  /** Bytes that were taken for UTF-8 are not. */
  misread(): void;
}

export interface Request {
  open(): LogSource | PromiseLike<LogSource>;
  readonly encoding: string | undefined;
  /** Whether the log that is there stays until something has come to replace it. */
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

  /** Prints what the first render shows of a text: the top of a long one, and else its end. */
  begin(text: string): void {
    this.#text = text;
    this.#isFirstText = true;
    this.#printPiece(text.length < BULK ? BULK : FIRST_PIECE);
  }

  /** Prints what a text adds to the last, or else starts anew. */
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
    this.#turnEnds = performance.now() + SLICE;
    if (this.#printed <= FIRST_PIECE && text.length >= BULK) {
      events.bulk();
      await this.#makeWay(signal);
    }
    while (this.#printed < text.length) {
      this.#printPiece();
      if (!this.#isTurnOver) continue;
      events.progress({ loaded: this.#printed, total: text.length });
      await this.#makeWay(signal);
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
    let [loaded, atLastLook, isBulk, isLive] = [0, 0, false, false];
    const timer = setInterval(() => {
      isLive ||= !total && loaded - atLastLook < PIECE;
      atLastLook = loaded;
      if (isLive) events.progress(undefined);
      if (isLive || signal.aborted) clearInterval(timer);
    }, LULL);
    const show = (text: string) => {
      signal.throwIfAborted();
      if (isRetry && !loaded) this.#clear(events);
      this.#print(text, source.heldText);
      if (source.isMisread) events.misread();
    };
    try {
      for await (const piece of source.pieces()) {
        show(source.textOf(piece));
        loaded += piece.length;
        const isNowBulk = total ? total >= BULK : loaded >= BULK && performance.now() - began < FIRST_MOMENTS;
        if (isNowBulk && !isBulk) events.bulk();
        isBulk ||= isNowBulk;
        if (!isLive) events.progress({ loaded, total });
        if (this.#isTurnOver) await this.#makeWay(signal);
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

  async #makeWay(signal: AbortSignal): Promise<void> {
    const since = performance.now();
    await nextTask();
    signal.throwIfAborted();
    const now = performance.now();
    this.#turnEnds = now + clamp(TURN_PER_PAUSE * (now - since), SLICE, LONGEST_TURN);
  }

  #printPiece(size = PIECE): void {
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

  /** The last log's colours and modes go with it. */
  #clear(events: LoadEvents): void {
    this.#printed = 0;
    this.#undoTentative = undefined;
    if (!this.#isUsed) return;
    this.#isUsed = false;
    // The first ends any sequence that was cut off, and the second starts a log, whose first line says what kind it is.
    this.#terminal.clear();
    this.#terminal.print('\x1bc');
    this.#terminal.clear();
    events.replaced();
  }
}
