// The character codes that the parser checks for.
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
/**
 * The lowest final character of a control sequence. It is also the offset between a C1 control and its escape
 * letter.
 */
export const FIRST_FINAL = 0x40;
export const DEL = 0x7f;
/** The C1 control that ends a string. */
export const ST = 0x9c;
/** The first printable character after the C1 controls. */
export const NBSP = 0xa0;

export const isPrintable = (code: number): boolean => code >= SPACE && (code < DEL || code >= NBSP);
