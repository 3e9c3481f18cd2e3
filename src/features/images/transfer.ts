import { base64Length, decodeBase64, tooManyBytes } from './image-files.js';

/** Reads a protocol's `name=value` pairs. */
export const parseKeys = (text: string, separator: string): ReadonlyMap<string, string> =>
  new Map(text.split(separator).map((pair) => [pair.split('=', 1)[0]!, pair.slice(pair.indexOf('=') + 1)]));

/** An image's keys and its base64 data, which may come in many pieces. */
export class Transfer {
  readonly keys: ReadonlyMap<string, string>;
  readonly #maxBytes: number;
  #data = '';
  /** Once it is set, further pieces are dropped, and `bytes` throws it. */
  #failure: Error | undefined;

  constructor(keys: ReadonlyMap<string, string>, maxBytes: number) {
    this.keys = keys;
    this.#maxBytes = maxBytes;
  }

  add(piece: string): void {
    if (this.#failure) return;
    if (this.#data.length + piece.length > base64Length(this.#maxBytes)) this.fail('too long');
    else this.#data += piece;
  }

  fail(reason: 'too long' | 'cut off'): void {
    this.#failure ??=
      reason === 'too long' ? tooManyBytes(this.#maxBytes) : new Error('its data was cut off');
    this.#data = '';
  }

  bytes(): Uint8Array<ArrayBuffer> {
    if (this.#failure) throw this.#failure;
    return decodeBase64(this.#data, this.#maxBytes);
  }
}

/** Matches a character that base64 never has. */
export const NOT_BASE64 = /[^\w+/=]/;
