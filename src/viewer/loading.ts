import { nextTask, SLICE } from '../dom/tasks.js';
import { StreamDecoder } from '../screen/parser/decoder.js';
import { TERMINAL_RULES } from '../store/options.js';
import type { Terminal } from '../store/types.js';
import { clamp } from '../text/strings.js';

/** How much is printed between two looks at the clock. */
const PIECE = 2 ** 15;
/** How much of a long text is printed for the first render, which shows its top. */
const FIRST_PIECE = 2 ** 13;
/** A log that brings this much in its first moments is read from its top, since its end is far off. */
const BULK = 2 ** 20;
const FIRST_MOMENTS = 2000;
/** A turn of printing lasts as long as the pause before it, so that slow pictures cannot starve it; but at most this. */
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
}

async function* piecesOf(body: Response['body']): AsyncGenerator<Uint8Array> {
  const reader = body?.getReader();
  for (let next = await reader?.read(); next?.value; next = await reader!.read())
    for (let at = 0; at < next.value.length; at += PIECE) yield next.value.subarray(at, at + PIECE);
}

/** Prints a log into a terminal a little at a time, so that the page stays responsive. */
export class Loader {
  readonly #terminal: Terminal;
  /** The text that is being shown, and how much of it has been printed. */
  #text: string | undefined = '';
  #printed = 0;
  #turnEnds = 0;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** Prints the start of a text, for the first render. */
  begin(text: string): void {
    this.#text = text;
    this.#printPiece(text.length < BULK ? PIECE : FIRST_PIECE);
  }

  /** Prints what a text adds to the last, or else starts anew. */
  async showText(text: string, events: LoadEvents, signal: AbortSignal): Promise<void> {
    if (this.#text === undefined || text.slice(0, this.#text.length) !== this.#text) this.#clear();
    this.#text = text;
    this.#turnEnds = performance.now() + SLICE;
    if (this.#printed <= PIECE && text.length >= BULK) {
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
  }

  async stream(src: string, events: LoadEvents, signal: AbortSignal): Promise<void> {
    this.#clear();
    this.#text = undefined;
    events.progress({ loaded: 0, total: undefined });
    const { ok, status, statusText, headers, body } = await fetch(src, { signal });
    if (!ok) throw new Error(`the server answered ${status} ${statusText}`.trim());
    const charset = /charset="?([^\s";]+)/i.exec(headers.get('Content-Type') ?? '')?.[1];
    // As in a browser, a charset that is not known is taken for UTF-8.
    const decoder = new StreamDecoder(TERMINAL_RULES.encoding[1](charset) ? charset : undefined);
    const total = (!headers.has('Content-Encoding') && Number(headers.get('Content-Length'))) || undefined;
    const began = performance.now();
    let loaded = 0;
    let isBulk = false;
    for await (const piece of piecesOf(body)) {
      signal.throwIfAborted();
      this.#terminal.print(decoder.decode(piece, 'first'));
      loaded += piece.length;
      const isNowBulk = total ? total >= BULK : loaded >= BULK && performance.now() - began < FIRST_MOMENTS;
      if (isNowBulk && !isBulk) events.bulk();
      isBulk ||= isNowBulk;
      events.progress({ loaded, total });
      if (this.#isTurnOver) await this.#makeWay(signal);
    }
    signal.throwIfAborted();
    this.#terminal.print(decoder.end());
    events.progress(undefined);
  }

  get #isTurnOver(): boolean {
    return performance.now() > this.#turnEnds;
  }

  async #makeWay(signal: AbortSignal): Promise<void> {
    const since = performance.now();
    await nextTask();
    signal.throwIfAborted();
    const now = performance.now();
    this.#turnEnds = now + clamp(now - since, SLICE, LONGEST_TURN);
  }

  #printPiece(size = PIECE): void {
    const piece = this.#text!.slice(this.#printed, this.#printed + size);
    this.#printed += piece.length;
    this.#terminal.print(piece);
  }

  /** The last log's colours and modes go with it. */
  #clear(): void {
    this.#printed = 0;
    this.#terminal.clear();
    this.#terminal.print('\x1bc');
  }
}
