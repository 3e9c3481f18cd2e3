import { StreamDecoder } from '../../core/screen/parser/decoder.js';
import { LineJoiner } from '../../core/screen/transcript/gitlab-lines.js';
import { CHUNK, check, checkPrintable, type Rule } from '../../core/store/checks.js';
import { OUTPUT_RULES } from '../../core/store/output-options.js';

/** What a `LogView`'s `load` function may return: a response, a stream or an async iterable. */
export type LogSource =
  Response | ReadableStream<string | Uint8Array> | AsyncIterable<string | Uint8Array | ArrayBuffer>;

type Piece = string | Uint8Array;

/** How much data is printed between two checks of the elapsed time. */
export const PIECE_SIZE = 2 ** 15;

const isResponse = (value: unknown): value is Response => 'headers' in Object(value) && 'ok' in Object(value);
const SOURCE: Rule = [
  'a Response, a stream or an async iterable',
  (value) => isResponse(value) || 'getReader' in Object(value) || Symbol.asyncIterator in Object(value),
];

function iteratorOf(source: Exclude<LogSource, Response>): AsyncIterator<unknown> {
  if (!('getReader' in source)) return source[Symbol.asyncIterator]();
  // Safari's streams are not iterable.
  const reader = source.getReader();
  return { next: () => reader.read() as never, return: () => reader.cancel() as never };
}

/** Reads a log source in pieces, and decodes them to text. */
export class OpenSource {
  /** The size in bytes, if it is known. */
  readonly total: number | undefined;
  #hasInvalidBytes = false;
  readonly #chunks: AsyncIterator<unknown> | undefined;
  readonly #joiner = new LineJoiner();
  readonly #decoder: StreamDecoder;
  readonly #strict = new TextDecoder('utf-8', { fatal: true });

  /**
   * Throws if `source` is not a valid source, or is an HTTP error. The source is closed when `signal` aborts.
   */
  constructor(source: LogSource, encoding: string | undefined, signal: AbortSignal) {
    check('What load() gives', source, SOURCE);
    const response = isResponse(source) ? source : undefined;
    const body = isResponse(source) ? source.body : source;
    this.#chunks = body ? iteratorOf(body) : undefined;
    if (signal.aborted || response?.ok === false) this.close();
    else signal.addEventListener('abort', this.close);
    if (response?.ok === false)
      throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
    const header = (name: string) => response?.headers.get(name) ?? '';
    const charset = /charset="?([^\s";]+)/i.exec(header('Content-Type'))?.[1];
    // As in a browser, an unknown charset is ignored.
    this.#decoder = new StreamDecoder(OUTPUT_RULES.encoding[1](charset) ? charset : encoding);
    this.total = (!header('Content-Encoding') && Number(header('Content-Length'))) || undefined;
  }

  /** Whether the log is being decoded as UTF-8, but is not valid UTF-8. */
  get isInvalidUtf8(): boolean {
    return this.#hasInvalidBytes && this.#decoder.encoding === 'utf-8';
  }

  /** The end of the log that `textOf` has held back, since it may be the start of a GitLab line prefix. */
  get heldText(): string {
    return this.#joiner.heldText;
  }

  readonly close = (): void => {
    // Ignore a rejection: the source may have failed already, and that failure has been reported.
    Promise.resolve(this.#chunks?.return?.()).catch(() => {});
  };

  async *pieces(): AsyncGenerator<Piece> {
    for (let next = await this.#chunks?.next(); next && !next.done; next = await this.#chunks!.next()) {
      check('Each part of a log', next.value, CHUNK);
      const chunk = checkPrintable(next.value);
      for (let at = 0; at < chunk.length; at += PIECE_SIZE)
        yield typeof chunk === 'string'
          ? chunk.slice(at, at + PIECE_SIZE)
          : chunk.subarray(at, at + PIECE_SIZE);
    }
  }

  textOf(piece: Piece): string {
    const data = this.#joiner.take(piece);
    if (typeof data === 'string') return data;
    const text = this.#decoder.decode(data, 'first');
    try {
      if (!this.#hasInvalidBytes) this.#strict.decode(data, { stream: true });
    } catch {
      this.#hasInvalidBytes = true;
    }
    return text;
  }

  /** Flushes the decoder, for a log that ends in the middle of a character. */
  end(): string {
    return this.#decoder.end();
  }
}
