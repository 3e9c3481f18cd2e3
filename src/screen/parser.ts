/** The longest OSC string that is acted on. A longer one is swallowed. */
const MAX_STRING = 8192;
const MAX_PARAMS = 32;
const MAX_PARAM = 0xffff;

/** A control sequence's numbers. An omitted one is 0. */
export interface Params {
  readonly values: Int32Array;
  length: number;
  /** Bit `i` is set when value `i` follows a colon, and so belongs to the one before it. */
  colons: number;
}

interface Sink {
  /** Offers the text at the start of a line. Returns the offset that the parser should go on from. */
  lines?(data: string, from: number): number;
  /** A run of printable text. It never ends inside a surrogate pair. */
  print(data: string, from: number, to: number, ascii: boolean): void;
  control(code: number): void;
  /** `id` is a sequence's intermediate and final characters; for CSI, after its private marker. */
  escape(id: string): void;
  csi(id: string, params: Params): void;
  osc(text: string): void;
}

const GROUND = 0;
const ESCAPE = 1;
const CSI = 2;
const OSC = 3;
/** DCS, SOS, PM and APC, which are swallowed. */
const STRING = 4;
/** Stands in for the id of a malformed sequence: it is read to its end and matches no action. */
const INVALID = '\0\0\0';

/** Splits a stream into text and sequences, as DEC terminals do. It knows their syntax, not their meaning. */
export class Parser {
  readonly #sink: Sink;
  readonly #params: Params = { values: new Int32Array(MAX_PARAMS + 1), length: 0, colons: 0 };
  #state = GROUND;
  #id = '';
  #string = '';
  /** The first half of a surrogate pair that ended the last chunk. */
  #half = '';

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  write(chunk: string): void {
    let data = this.#half ? this.#half + chunk : chunk;
    this.#half = '';
    if ((data.charCodeAt(data.length - 1) & 0xfc00) === 0xd800) {
      this.#half = data.slice(-1);
      data = data.slice(0, -1);
    }
    for (let at = 0; at < data.length; ) {
      const state = this.#state;
      at =
        state === GROUND
          ? this.#ground(data, at)
          : state === CSI
            ? this.#csi(data, at)
            : this.#other(data, at);
    }
  }

  // Each state reads from `from` and returns the offset it stopped at.

  #ground(data: string, start: number): number {
    const from =
      !start || data.charCodeAt(start - 1) === 10 ? (this.#sink.lines?.(data, start) ?? start) : start;
    let at = from;
    let bits = 0;
    let code = 0;
    for (; at < data.length; at++) {
      code = data.charCodeAt(at);
      if (code < 0x20 || (code > 0x7e && code < 0xa0)) break;
      bits |= code;
    }
    if (at > from) this.#sink.print(data, from, at, bits < 0x80);
    if (at === data.length) return at;
    if (code === 0x1b && at + 1 < data.length && data.charCodeAt(at + 1) === 0x5b) {
      this.#enterCsi();
      return at + 2;
    }
    this.#control(code);
    return at + 1;
  }

  #csi(data: string, from: number): number {
    const params = this.#params;
    const { values } = params;
    for (let at = from; at < data.length; at++) {
      const code = data.charCodeAt(at);
      if (code >= 0x30 && code <= 0x3b) {
        if (this.#id && this.#id.at(-1)! < '0') this.#id = INVALID;
        params.length ||= 1;
        const last = params.length - 1;
        if (code <= 0x39) values[last] = Math.min(values[last]! * 10 + code - 0x30, MAX_PARAM);
        else if (last < MAX_PARAMS) {
          // The slot past the limit soaks up the excess.
          if (code === 0x3a && last < MAX_PARAMS - 1) params.colons |= 2 << last;
          values[params.length++] = 0;
        }
      } else if (code >= 0x40 && code <= 0x7e) {
        this.#state = GROUND;
        params.length = Math.min(params.length || 1, MAX_PARAMS);
        this.#sink.csi(this.#id ? this.#id + data[at] : data[at]!, params);
        return at + 1;
      } else if (code >= 0x20 && code <= 0x3f) {
        if (code >= 0x3c && (params.length || this.#id)) this.#id = INVALID;
        else this.#collect(code);
      } else {
        this.#control(code);
        return at + 1;
      }
    }
    return data.length;
  }

  #other(data: string, at: number): number {
    const code = data.charCodeAt(at);
    if (this.#state !== ESCAPE) this.#inString(code);
    else if (code < 0x20 || code > 0x7e) this.#control(code);
    else if (code < 0x30) this.#collect(code);
    else this.#finishEscape(code);
    return at + 1;
  }

  #inString(code: number): void {
    const osc = this.#state === OSC;
    const ends = code === 0x1b || code === 0x9c || (osc && code === 7);
    if (ends) {
      if (osc && this.#string.length <= MAX_STRING) this.#sink.osc(this.#string);
      this.#state = GROUND;
      if (code === 0x1b) this.#control(code);
    } else if (code === 0x18 || code === 0x1a) this.#state = GROUND;
    else if (osc && code >= 0x20 && this.#string.length <= MAX_STRING)
      this.#string += String.fromCharCode(code);
  }

  #finishEscape(code: number): void {
    const final = String.fromCharCode(code);
    this.#state = GROUND;
    if (this.#id) this.#sink.escape(this.#id + final);
    else if (final === '[') this.#enterCsi();
    else if (final === ']') {
      this.#state = OSC;
      this.#string = '';
    } else if ('PX^_'.includes(final)) this.#state = STRING;
    else this.#sink.escape(final);
  }

  /** Anything that is not ASCII text, outside a string. C0 controls act even in the middle of a sequence. */
  #control(code: number): void {
    if (code === 0x1b) {
      this.#state = ESCAPE;
      this.#id = '';
    } else if (code === 0x18 || code === 0x1a || code >= 0xa0) this.#state = GROUND;
    else if (code < 0x20) this.#sink.control(code);
    else if (code > 0x7f) {
      // A C1 control is short for ESC and a letter.
      this.#id = '';
      this.#finishEscape(code - 0x40);
    }
  }

  #collect(code: number): void {
    if (this.#id.length < INVALID.length) this.#id += String.fromCharCode(code);
  }

  #enterCsi(): void {
    this.#state = CSI;
    this.#id = '';
    this.#params.length = this.#params.colons = this.#params.values[0] = 0;
  }
}
