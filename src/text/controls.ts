// The codes of the characters that the stream of output is cut at.
export const BEL = 0x07;
export const BS = 0x08;
export const HT = 0x09;
export const LF = 0x0a;
export const VT = 0x0b;
export const FF = 0x0c;
export const CR = 0x0d;
export const SO = 0x0e;
export const SI = 0x0f;
export const CAN = 0x18;
export const SUB = 0x1a;
export const ESC = 0x1b;
export const SPACE = 0x20;
export const ZERO = 0x30;
export const NINE = 0x39;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const LEFT_BRACKET = 0x5b;
/** The first character that can end a control sequence. It is also how far a C1 control lies from its letter. */
export const FIRST_FINAL = 0x40;
/** The letters that end the sequences for erasing in a row, and for styles. */
export const EL_FINAL = 0x4b;
export const SGR_FINAL = 0x6d;
export const DEL = 0x7f;
/** The C1 control that ends a string. */
export const ST = 0x9c;
/** The first printable character after the C1 controls. */
export const NBSP = 0xa0;

/** Whether a control sequence starts at `at`. */
export const opensSequence = (text: string, at: number): boolean =>
  at + 1 < text.length && text.charCodeAt(at) === ESC && text.charCodeAt(at + 1) === LEFT_BRACKET;

export const isFinal = (code: number): boolean => code >= FIRST_FINAL && code < DEL;

/** Where the printable ASCII from `from` on ends. */
export function endOfAscii(text: string, from: number, limit: number): number {
  for (let at = from; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code < SPACE || code >= DEL) return at;
  }
  return limit;
}
