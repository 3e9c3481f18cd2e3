import { StreamDecoder } from '../screen/parser/decoder.js';
import { Parser, type Sink } from '../screen/parser/parser.js';
import { check, type Rule } from './checks.js';
import type { Printable } from './types.js';

const SCALARS = ['number', 'bigint', 'boolean'];
// By its tag, since one from a frame or a test's sandbox is no instance of ours.
const isBuffer = (value: unknown): value is ArrayBuffer =>
  Object.prototype.toString.call(value) === '[object ArrayBuffer]';
const BYTES: Rule = ['a string or a Uint8Array', ArrayBuffer.isView];

/** What is printed, as text or as bytes. Throws if it is neither. */
export function checkPrintable(data: Printable): string | Uint8Array {
  if (typeof data === 'string') return data;
  if (SCALARS.includes(typeof data)) return String(data);
  const view = (isBuffer(data) ? new Uint8Array(data) : data) as Uint8Array;
  check('What is printed', view, BYTES);
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** One stream of output, which may be cut within a character or a sequence. */
export class OutputStream {
  readonly parser: Parser;
  decoder: StreamDecoder;

  constructor(sink: Sink, encoding?: string) {
    this.parser = new Parser(sink);
    this.decoder = new StreamDecoder(encoding);
  }
}
