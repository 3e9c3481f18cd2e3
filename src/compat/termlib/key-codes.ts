import { characterOf } from '../../core/keys/names.js';

const ASCII = [
  ...([
    'NUL',
    'SOH',
    'STX',
    'ETX',
    'EOT',
    'ENQ',
    'ACK',
    'BEL',
    'BS',
    'HT',
    'LF',
    'VT',
    'FF',
    'CR',
    'SO',
    'SI',
  ] as const),
  ...([
    'DLE',
    'DC1',
    'DC2',
    'DC3',
    'DC4',
    'NAK',
    'SYN',
    'ETB',
    'CAN',
    'EM',
    'SUB',
    'ESC',
    'IS4',
    'IS3',
    'IS2',
    'IS1',
  ] as const),
];

/** The codes of the keys that type no text, by name. Compare `inputChar` with them. */
export const termKey = {
  ...(Object.fromEntries(ASCII.map((name, code) => [name, code])) as Record<(typeof ASCII)[number], number>),
  BACKSPACE: 8,
  TAB: 9,
  LEFT: 0x1c,
  RIGHT: 0x1d,
  UP: 0x1e,
  DOWN: 0x1f,
  DEL: 0x7f,
  EURO: 0x20ac,
};

const NAMED: Record<string, number> = {
  Backspace: termKey.BS,
  Tab: termKey.TAB,
  Enter: termKey.CR,
  Escape: termKey.ESC,
  ArrowLeft: termKey.LEFT,
  ArrowRight: termKey.RIGHT,
  ArrowUp: termKey.UP,
  ArrowDown: termKey.DOWN,
  Delete: termKey.DEL,
};

/**
 * A key's code, or `undefined` if termlib.js has no code for it. Shift-Tab has no code, so it still moves
 * focus.
 */
export function codeOf(key: string): number | undefined {
  if (/^Ctrl-[a-z[\\\]^_]$/.test(key)) return key.charCodeAt(5) & 0x1f;
  return characterOf(key)?.charCodeAt(0) ?? NAMED[key.replace(/^Shift-(?!Tab)/, '')];
}

/** The name of the key with this code. */
export const keyOf = (code: number): string =>
  Object.keys(NAMED).find((key) => NAMED[key] === code) ??
  (code < 32 ? `Ctrl-${String.fromCharCode(code + 64)}` : String.fromCharCode(code));
