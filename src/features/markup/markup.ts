import { clean } from '../../core/text/strings.js';
import { colorChannels, colorNumber } from './colors.js';
import { type Token, tokenize } from './tokens.js';

/** The SGR codes that turn each style on and off. */
const STYLES: Record<string, readonly [number, number]> = {
  b: [1, 22],
  i: [3, 23],
  u: [4, 24],
  r: [7, 27],
  s: [9, 29],
  p: [0, 0],
};
/** The SGR code of each numbered colour. Palette colours are used so that they follow the theme. */
const PALETTE = [39, 30, 91, 92, 93, 94, 95, 96, 97, 90, 31, 32, 33, 34, 35, 36];

function toAnsi(token: Token): string {
  if (token.kind === 'text') return token.text;
  if (token.kind === 'color') {
    const channels = colorChannels(token.label);
    return `\x1b[${channels ? `38;2;${channels.join(';')}` : PALETTE[colorNumber(token.label)]}m`;
  }
  if (token.kind !== 'style') return token.kind === 'clear' ? '\x1b[H\x1b[2J\x1b[3J' : '%';
  const codes = STYLES[token.letter];
  return codes ? `\x1b[${codes[token.on ? 0 : 1]}m` : `%${token.on ? '+' : '-'}${token.letter}`;
}

/**
 * Converts `%` markup to ANSI text. All styles are reset at the end.
 *
 * @example
 * ```ts
 * terminal.println(markup('%+bDone%-b in %c(green)2 s'));
 * ```
 */
export function markup(text: string): string;
/**
 * Converts `%` markup to ANSI text, as a template tag. Interpolated values stay plain text: their markup and
 * escape sequences have no effect.
 *
 * @example
 * ```ts
 * terminal.println(markup`Hello, %+b${name}%-b!`);
 * ```
 */
export function markup(template: TemplateStringsArray, ...values: unknown[]): string;
export function markup(text: string | readonly string[], ...values: unknown[]): string {
  const parts = typeof text === 'string' ? [text] : text;
  if (!Array.isArray(parts))
    throw new TypeError(`markup() takes a string or a template; got ${typeof text}.`);
  const converted = parts.map(
    (part: string, index) =>
      (index ? clean(String(values[index - 1])) : '') + tokenize(part).map(toAnsi).join(''),
  );
  const ansi = converted.join('');
  return /\x1b\[[\d;]*m/.test(ansi) ? `${ansi}\x1b[0m` : ansi;
}
