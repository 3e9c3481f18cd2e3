import {
  BLINK,
  BOLD,
  DEFAULT_COLOR,
  DIM,
  HIDDEN,
  INVERSE,
  ITALIC,
  OVERLINE,
  RGB,
  STRIKE,
  type Style,
  UNDERLINE,
  UNDERLINE_SHIFT,
} from './style.js';

const FLAG_CODES = [
  [BOLD, 1],
  [DIM, 2],
  [ITALIC, 3],
  [BLINK, 5],
  [INVERSE, 7],
  [HIDDEN, 8],
  [STRIKE, 9],
  [OVERLINE, 53],
] as const;
const UNDERLINE_COLOR = 50;

/** `base` is 30 for the text, 40 for the background and 50 for the underline, which has no short forms. */
function colorCodes(color: number, base: number, colons: boolean): (string | number)[] {
  if (color === DEFAULT_COLOR) return [];
  const extended = (...parts: (string | number)[]) => [[base + 8, ...parts].join(colons ? ':' : ';')];
  // With colons, there is a field for the colour space, which is left empty.
  if (color & RGB) return extended(colons ? '2:' : 2, (color >> 16) & 255, (color >> 8) & 255, color & 255);
  if (color > 15 || base === UNDERLINE_COLOR) return extended(5, color);
  return [color < 8 ? base + color : base + 60 + color - 8];
}

/** The parameters of the SGR sequence that sets a style, whatever came before. */
export function sgrParameters({ flags, fg, bg, underlineColor }: Style, colons = false): string {
  const underline = (flags & UNDERLINE) >> UNDERLINE_SHIFT;
  return [
    0,
    ...FLAG_CODES.filter(([flag]) => flags & flag).map(([, code]) => code),
    ...(underline ? [underline > 1 ? `4:${underline}` : 4] : []),
    ...colorCodes(fg, 30, colons),
    ...colorCodes(bg, 40, colons),
    ...colorCodes(underlineColor, UNDERLINE_COLOR, colons),
  ].join(';');
}
