import {
  BEL,
  CAN,
  DEL,
  ESC,
  FIRST_FINAL,
  isFinal,
  LF,
  NBSP,
  NINE,
  opensSequence,
  SEMICOLON,
  SGR_FINAL,
  SPACE,
  ST,
  SUB,
  ZERO,
} from '../text/controls.js';
import { Params } from './params.js';

/** The longest string that is acted on. A longer one is swallowed. */
const MAX_STRING = 8192;
const MAX_CLIPBOARD = 2 ** 20;
const CLIPBOARD = ']52;';

export interface Sink {
  /** Offers the stream wherever a row may start. Returns the offset that the parser should go on from. */
  rows?: ((data: string, from: number) => number) | undefined;
  /** A run of printable text. It never ends inside a surrogate pair. */
  print(data: string, from: number, to: number, ascii: boolean): void;
  control(code: number): void;
  /** `id` is a sequence's intermediate and final characters; for CSI, after its private marker. */
  escape(id: string): void;
  csi(id: string, params: Params): void;
  /** An OSC, DCS, SOS, PM or APC string, starting with the letter that opened it. */
  string(text: string, endsInBell: boolean): void;
}

const isLeadSurrogate = (code: number) => (code & 0xfc00) === 0xd800;

const GROUND = 0;
const ESCAPE = 1;
const CSI = 2;
const STRING = 3;
/** Stands in for the id of a malformed sequence: it is read to its end and matches no action. */
const INVALID = '\0\0\0';

/** The letters that open a string: OSC, DCS, SOS, PM and APC. */
const STRING_OPENERS = ']PX^_';
const OSC = ']';
/** The strings that hold encoded data, which may be broken into lines: the clipboard's, and two kinds of image. */
const SPANS_LINES = /^(\](52|1337);|P[\d;]*q)/;
/** The start of a UTF-8 character whose bytes were read as Latin-1. A C1 code after it is one more of its bytes. */
const MISREAD_UTF8 = /([\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;

/** Splits a stream into text and sequences, as DEC terminals do. It knows their syntax, not their meaning. */
export class Parser {
  readonly #sink: Sink;
  readonly #params = new Params();
  #state = GROUND;
  #id = '';
  #hasParams = false;
  /** The open string, starting with its opener. */
  #string = '';
  #limit = 0;
  /** Whether a C1 code opened it. That may have been a stray character, and then what follows is text. */
  #doubtful = false;
  /** The end of the last chunk, if it was not ASCII. */
  #recent = '';
  /** The first half of a surrogate pair that ended the last chunk. */
  #half = '';

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  write(chunk: string): void {
    let data = this.#half ? this.#half + chunk : chunk;
    this.#half = '';
    if (isLeadSurrogate(data.charCodeAt(data.length - 1))) {
      this.#half = data.slice(-1);
      data = data.slice(0, -1);
    }
    for (let at = 0; at < data.length; ) {
      if (this.#state === GROUND) at = this.#ground(data, at);
      else if (this.#state === CSI) at = this.#csi(data, at);
      else at = this.#other(data, at);
    }
    this.#recent = data.charCodeAt(data.length - 1) > DEL ? this.#before(data, data.length) : '';
  }

  /** Ends the stream: what is unfinished is given up. */
  reset(): void {
    if (this.#state === STRING) this.#abandonString();
    this.#state = GROUND;
    this.#half = this.#recent = '';
  }

  /** The three characters before `at`. */
  #before(data: string, at: number): string {
    return (this.#recent + data.slice(Math.max(0, at - 3), at)).slice(-3);
  }

  // Each state reads from `from` and returns the offset it stopped at.

  #ground(data: string, start: number): number {
    // A style moves nothing, so what was declined before it would be declined again.
    const isAfterStyle = start > 0 && data.charCodeAt(start - 1) === SGR_FINAL;
    const from = isAfterStyle ? start : (this.#sink.rows?.(data, start) ?? start);
    let at = from;
    let bits = 0;
    let code = 0;
    for (; at < data.length; at++) {
      code = data.charCodeAt(at);
      if (code < SPACE || (code >= DEL && code < NBSP)) break;
      bits |= code;
    }
    if (at > from) this.#sink.print(data, from, at, bits <= DEL);
    if (at === data.length) return at;
    if (opensSequence(data, at)) {
      this.#enterCsi();
      return at + 2;
    }
    const isMisread = code > DEL && MISREAD_UTF8.test(this.#before(data, at));
    if (!isMisread) this.#control(code);
    return at + 1;
  }

  #csi(data: string, from: number): number {
    const params = this.#params;
    const at = params.read(data, from);
    if (at > from) {
      this.#hasParams = true;
      const afterIntermediate = this.#id !== '' && this.#id.at(-1)! < '0';
      if (afterIntermediate) this.#id = INVALID;
    }
    if (at === data.length) return at;
    const code = data.charCodeAt(at);
    if (isFinal(code)) {
      this.#state = GROUND;
      this.#sink.csi(this.#id ? this.#id + data[at] : data[at]!, params);
    } else if (code >= SPACE && code < FIRST_FINAL) this.#markerOrIntermediate(code);
    else this.#control(code);
    return at + 1;
  }

  #markerOrIntermediate(code: number): void {
    const isLateMarker = code > SEMICOLON && (this.#hasParams || this.#id !== '');
    if (isLateMarker) this.#id = INVALID;
    else this.#collect(code);
  }

  #other(data: string, at: number): number {
    const code = data.charCodeAt(at);
    if (this.#state === STRING) return this.#inString(code) ? at + 1 : at;
    if (code < SPACE || code >= DEL) this.#control(code);
    else if (code < ZERO) this.#collect(code);
    else this.#finishEscape(code);
    return at + 1;
  }

  /** Returns whether the character was the string's. If not, it is read again. */
  #inString(code: number): boolean {
    const string = this.#string;
    if (this.#provesUnfinished(code)) {
      this.#abandonString();
      return false;
    }
    if (code === ESC || code === ST || code === BEL) {
      this.#state = GROUND;
      if (string.length <= this.#limit) this.#sink.string(string, code === BEL);
      return code !== ESC;
    }
    if (code === CAN || code === SUB) this.#state = GROUND;
    else if (code >= SPACE && string.length <= this.#limit) this.#string += String.fromCharCode(code);
    if (string === CLIPBOARD) this.#limit = MAX_CLIPBOARD;
    return true;
  }

  /** Whether `code` shows that the open string was cut off, or never meant. It must not swallow the rest of the log. */
  #provesUnfinished(code: number): boolean {
    const string = this.#string;
    if (!this.#doubtful) return code === LF && !SPANS_LINES.test(string);
    if (string === OSC) return code < ZERO || code > NINE;
    const endsOsc = string[0] === OSC && (code === BEL || code === ESC);
    return (code < SPACE && !endsOsc) || string.length > MAX_STRING;
  }

  #abandonString(): void {
    const text = this.#doubtful ? this.#string.slice(1).replace(/[\x7f-\x9f]/g, '') : '';
    this.#state = GROUND;
    if (text) this.#sink.print(text, 0, text.length, false);
  }

  #finishEscape(code: number, fromC1 = false): void {
    const final = String.fromCharCode(code);
    this.#state = GROUND;
    if (this.#id) this.#sink.escape(this.#id + final);
    else if (final === '[') this.#enterCsi();
    else if (STRING_OPENERS.includes(final)) {
      this.#state = STRING;
      this.#string = final;
      this.#doubtful = fromC1;
      this.#limit = MAX_STRING + 1;
    } else this.#sink.escape(final);
  }

  /** Anything that is not ASCII text, outside a string. C0 controls act even in the middle of a sequence. */
  #control(code: number): void {
    if (code === ESC) {
      this.#state = ESCAPE;
      this.#id = '';
    } else if (code === CAN || code === SUB || code >= NBSP) this.#state = GROUND;
    else if (code < SPACE) this.#sink.control(code);
    else if (code > DEL) {
      // A C1 control is short for ESC and a letter.
      this.#id = '';
      this.#finishEscape(code - FIRST_FINAL, true);
    }
  }

  #collect(code: number): void {
    if (this.#id.length < INVALID.length) this.#id += String.fromCharCode(code);
  }

  #enterCsi(): void {
    this.#state = CSI;
    this.#id = '';
    this.#hasParams = false;
    this.#params.reset();
  }
}
