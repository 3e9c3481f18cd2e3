import {
  BEL,
  CAN,
  DEL,
  ESC,
  FIRST_FINAL,
  isPrintable,
  LEFT_BRACKET,
  LF,
  NBSP,
  NINE,
  SEMICOLON,
  SPACE,
  ST,
  SUB,
  ZERO,
} from '../../text/controls.js';
import { detach, flattened } from '../../text/strings.js';
import { DEFAULT_MAX_LENGTH, type StringEnd } from './handlers.js';
import { Params } from './params.js';

/** Receives the parser's results. `ids.ts` explains the ids. */
export interface Sink {
  /** Whether a string that starts with `text` continues after a line break. If not, it was cut off there. */
  spansLines(text: string): boolean;
  /** The length limit for a string that starts with `text`. A longer string is swallowed. */
  maxLengthOf(text: string): number;
  /** Matches a character that shows, after a line break, that a string which starts with `text` was cut off. */
  notDataOf?(text: string): RegExp | undefined;
  /**
   * Handles the printable text that starts at `from`, and returns where it ends. `data` never ends in half a
   * surrogate pair.
   */
  print(data: string, from: number): number;
  control(code: number): void;
  escape(id: number): void;
  csi(id: number, params: Params): void;
  /** An OSC, DCS, SOS, PM or APC string, starting with the letter that opened it. */
  string(text: string, end: StringEnd): void;
}

const isLeadSurrogate = (code: number) => (code & 0xfc00) === 0xd800;

/** Where the printable text from `from` on ends. */
export function endOfText(data: string, from: number): number {
  let at = from;
  while (at < data.length && isPrintable(data.charCodeAt(at))) at++;
  return at;
}

const GROUND = 0;
const ESCAPE = 1;
const CSI = 2;
const STRING = 3;
/**
 * Replaces the start of a malformed sequence's id. The sequence is read to its end, and matches no action.
 */
const INVALID = 0xffff;

/** The letters that open a string: OSC, DCS, SOS, PM and APC. */
const STRING_OPENERS = ']PX^_';
const OSC = ']';
/** The start of a UTF-8 character whose bytes were read as Latin-1. A C1 code after it is one more of its bytes. */
const MISREAD_UTF8 = /([\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;

/** Splits a stream into text and sequences, as DEC terminals do. It knows their syntax, not their meaning. */
export class Parser {
  private readonly sink: Sink;
  private readonly params = new Params();
  private state = GROUND;
  /** The private prefix and the intermediates read so far. */
  private id = 0;
  private hasParams = false;
  /** The open string, starting with its opener. */
  private string = '';
  /**
   * The open string's length limit, not counting its opener. The sink is asked only when the default is
   * exceeded.
   */
  private limit: number | undefined;
  private isTooLong = false;
  /**
   * Set after a line break in a string with a known alphabet: a pattern for characters outside it, and the
   * line so far.
   */
  private laterLine: { readonly notData: RegExp; text: string } | undefined;
  /**
   * Whether a C1 code opened the string. That code may have been a stray character, in which case the rest is
   * text.
   */
  private openedByC1 = false;
  /** The end of the last chunk, if it was not ASCII. */
  private recent = '';
  /** The first half of a surrogate pair that ended the last chunk. */
  private half = '';

  constructor(sink: Sink) {
    this.sink = sink;
  }

  write(chunk: string): void {
    let data = this.half ? this.half + chunk : chunk;
    this.half = '';
    if (isLeadSurrogate(data.charCodeAt(data.length - 1))) {
      this.half = data.slice(-1);
      data = data.slice(0, -1);
    }
    this.read(flattened(data));
    this.recent = data.charCodeAt(data.length - 1) > DEL ? this.before(data, data.length) : '';
  }

  /** Ends the stream, and discards any incomplete sequence. */
  reset(): void {
    if (this.state === STRING) this.abandonString();
    this.state = GROUND;
    this.half = this.recent = '';
  }

  /** The three characters before `at`. */
  private before(data: string, at: number): string {
    return (this.recent + data.slice(Math.max(0, at - 3), at)).slice(-3);
  }

  private read(data: string): void {
    for (let at = 0; at < data.length; ) {
      const state = this.state;
      if (state === GROUND) at = this.inGround(data, at);
      else if (state === CSI) at = this.inCsi(data, at);
      else if (state === ESCAPE) at = this.inEscape(data, at);
      else at = this.inString(data, at);
    }
  }

  // Each state's method reads from an offset, and returns the offset where it stopped.

  private inGround(data: string, at: number): number {
    const code = data.charCodeAt(at);
    if (isPrintable(code)) return this.sink.print(data, at);
    if (code === ESC && at + 2 < data.length && data.charCodeAt(at + 1) === LEFT_BRACKET) {
      this.enterCsi();
      return this.inCsi(data, at + 2);
    }
    const isMisread = code > DEL && MISREAD_UTF8.test(this.before(data, at));
    if (!isMisread) this.control(code);
    return at + 1;
  }

  private inCsi(data: string, from: number): number {
    const params = this.params;
    const at = params.read(data, from);
    if (at > from) {
      this.hasParams = true;
      const afterIntermediate = this.id !== 0 && (this.id & 0xff) < ZERO;
      if (afterIntermediate) this.id = INVALID;
    }
    if (at === data.length) return at;
    const code = data.charCodeAt(at);
    if (code >= FIRST_FINAL && code < DEL) {
      this.state = GROUND;
      this.sink.csi((this.id << 8) | code, params);
    } else if (code >= SPACE && code < FIRST_FINAL) this.prefixOrIntermediate(code);
    else this.control(code);
    return at + 1;
  }

  private prefixOrIntermediate(code: number): void {
    const isLatePrefix = code > SEMICOLON && (this.hasParams || this.id !== 0);
    if (isLatePrefix) this.id = INVALID;
    else this.collect(code);
  }

  private inEscape(data: string, at: number): number {
    const code = data.charCodeAt(at);
    if (code < SPACE || code >= DEL) this.control(code);
    else if (code < ZERO) this.collect(code);
    else this.finishEscape(code);
    return at + 1;
  }

  private inString(data: string, at: number): number {
    const code = data.charCodeAt(at);
    if (this.provesUnfinished(code)) {
      this.abandonString();
      return at;
    }
    if (code === ESC || code === ST || code === BEL) {
      this.state = GROUND;
      const terminator = code === BEL ? 'BEL' : 'ST';
      this.sink.string(detach(this.string), this.isTooLong ? 'too long' : terminator);
      this.string = '';
      return code === ESC ? at : at + 1;
    }
    if (code === CAN || code === SUB) this.state = GROUND;
    if (code === LF) this.startLaterLine();
    if (code < SPACE) return at + 1;
    // Read a string that a C1 code opened one character at a time, because any character may show that it is text.
    const end = this.openedByC1 ? at + 1 : endOfText(data, at + 1);
    this.extendString(data.slice(at, end));
    return end;
  }

  private startLaterLine(): void {
    const notData = this.laterLine?.notData ?? this.sink.notDataOf?.(this.string);
    this.laterLine = notData && { notData, text: '' };
  }

  private extendString(text: string): void {
    const line = this.laterLine;
    if (line?.notData.test(text)) {
      // The string was cut off at the line break, and this line is ordinary output.
      this.abandonString();
      this.read(`\r\n${line.text}${text}`);
      return;
    }
    if (line && line.text.length < DEFAULT_MAX_LENGTH) line.text += text;
    if (this.isTooLong) return;
    this.string += text;
    const length = this.string.length - 1;
    if (length <= DEFAULT_MAX_LENGTH) return;
    this.limit ??= this.sink.maxLengthOf(this.string);
    if (length <= this.limit) return;
    this.isTooLong = true;
    // Keep the string's start, which decides whether it may span lines.
    this.string = detach(this.string.slice(0, DEFAULT_MAX_LENGTH));
  }

  /**
   * Whether `code` shows that the open string was cut off or opened by accident. Such a string must not
   * swallow the rest of the log.
   */
  private provesUnfinished(code: number): boolean {
    const string = this.string;
    if (!this.openedByC1) return code === LF && !this.sink.spansLines(string);
    if (string === OSC) return code < ZERO || code > NINE;
    const endsOsc = string[0] === OSC && (code === BEL || code === ESC);
    return (code < SPACE && !endsOsc) || string.length > DEFAULT_MAX_LENGTH;
  }

  private abandonString(): void {
    const text = this.openedByC1 ? this.string.slice(1).replace(/[\x7f-\x9f]/g, '') : '';
    this.state = GROUND;
    if (text) this.sink.print(text, 0);
    else if (!this.openedByC1) this.sink.string(this.string.slice(0, DEFAULT_MAX_LENGTH), 'cut off');
  }

  private finishEscape(code: number, fromC1 = false): void {
    this.state = GROUND;
    if (this.id) this.sink.escape((this.id << 8) | code);
    else if (code === LEFT_BRACKET) this.enterCsi();
    else if (STRING_OPENERS.includes(String.fromCharCode(code))) {
      this.state = STRING;
      this.string = String.fromCharCode(code);
      this.openedByC1 = fromC1;
      this.limit = undefined;
      this.isTooLong = false;
      this.laterLine = undefined;
    } else this.sink.escape(code);
  }

  /** Handles a non-text character outside a string. C0 controls act even in the middle of a sequence. */
  private control(code: number): void {
    if (code === ESC) {
      this.state = ESCAPE;
      this.id = 0;
    } else if (code === CAN || code === SUB || code >= NBSP) this.state = GROUND;
    else if (code < SPACE) this.sink.control(code);
    else if (code > DEL) {
      // A C1 control is short for ESC and a letter.
      this.id = 0;
      this.finishEscape(code - FIRST_FINAL, true);
    }
  }

  private collect(code: number): void {
    this.id = this.id > 0xff ? INVALID : (this.id << 8) | code;
  }

  private enterCsi(): void {
    this.state = CSI;
    this.id = 0;
    this.hasParams = false;
    this.params.reset();
  }
}
