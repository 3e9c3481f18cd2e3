import type { Params } from './parser.js';
import {
  BLANK,
  BLINK,
  BOLD,
  DEFAULT_COLOR,
  DIM,
  HIDDEN,
  INVERSE,
  ITALIC,
  intern,
  OVERLINE,
  PROTECTED,
  RGB,
  STRIKE,
  type Style,
  UNDERLINE,
  UNDERLINE_SHIFT,
  UNWRITTEN,
} from './style.js';

/** The flag that each of SGR 1 to 9 sets, and that 23 to 29 clear. */
const FLAGS = [0, BOLD, DIM, ITALIC, UNDERLINE, BLINK, BLINK, INVERSE, HIDDEN, STRIKE];

// The numbers of Select Graphic Rendition.
const RESET = 0;
const SET_UNDERLINE = 4;
const DOUBLE_UNDERLINE = 21;
const NORMAL_WEIGHT = 22;
const SET_OVERLINE = 53;
const CLEAR_OVERLINE = 55;
/** The tens say which colour is set. */
const FOREGROUND = 3;
const BACKGROUND = 4;
const UNDERLINE_COLOR = 5;
const BRIGHT_FOREGROUND = 9;
const BRIGHT_BACKGROUND = 10;
/** The last digits that are not one of the eight colours. */
const EXTENDED = 8;
const DEFAULT = 9;
/** What follows `EXTENDED`: three channels, or an index into the palette. */
const BY_CHANNELS = 2;
const BY_INDEX = 5;
/** The number that a sequence's colour has if it gives none. */
const NO_COLOR = -2;

const withUnderline = (flags: number, kind: number) =>
  (flags & ~UNDERLINE) | ((kind > 5 ? 1 : kind) << UNDERLINE_SHIFT);

/** `kind` is the number after a colon, or 1. */
function flagsAfter(flags: number, code: number, kind: number): number {
  if (code === SET_UNDERLINE) return withUnderline(flags, kind);
  if (code < FLAGS.length) return flags | FLAGS[code]!;
  if (code === DOUBLE_UNDERLINE) return withUnderline(flags, 2);
  if (code === NORMAL_WEIGHT) return flags & ~(BOLD | DIM);
  if (code > NORMAL_WEIGHT && code < 30 && code !== 26) return flags & ~FLAGS[code - 20]!;
  if (code === SET_OVERLINE) return flags | OVERLINE;
  return code === CLEAR_OVERLINE ? flags & ~OVERLINE : flags;
}

const isExtended = (code: number) => code === 38 || code === 48 || code === 58;

/** How many of the numbers after the one at `at` belong to it. */
function partsAfter({ values, length, colons }: Params, at: number): number {
  let parts = 0;
  while (at + parts + 1 < length && colons & (2 << (at + parts))) parts++;
  if (parts || !isExtended(values[at]!)) return parts;
  const mode = at + 1 < length ? values[at + 1] : 0;
  if (mode === BY_CHANNELS) return 4;
  return mode === BY_INDEX ? 2 : 1;
}

function extendedColor({ values, length }: Params, at: number, parts: number): number {
  const mode = at + 1 < length ? values[at + 1] : 0;
  if (mode !== BY_CHANNELS && mode !== BY_INDEX) return NO_COLOR;
  // With colons, a colour space may come before the three channels.
  const first = at + (parts > 4 ? 3 : 2);
  const end = Math.min(length, at + parts + 1);
  let color = 0;
  for (let index = first; index < first + (mode === BY_CHANNELS ? 3 : 1); index++)
    color = (color << 8) | (index < end ? values[index]! & 255 : 0);
  return mode === BY_CHANNELS ? color | RGB : color;
}

function colorAt(params: Params, at: number, parts: number): number {
  const code = params.values[at]!;
  if (code < 30 || code >= 110) return NO_COLOR;
  const ten = Math.floor(code / 10);
  const digit = code % 10;
  if (ten >= BRIGHT_FOREGROUND) return digit < EXTENDED ? digit + 8 : NO_COLOR;
  if (ten > UNDERLINE_COLOR) return NO_COLOR;
  if (digit === EXTENDED) return extendedColor(params, at, parts);
  if (digit === DEFAULT) return DEFAULT_COLOR;
  return ten === UNDERLINE_COLOR ? NO_COLOR : digit;
}

/** The style after a Select Graphic Rendition sequence. */
export function applySgr(style: Style, params: Params): Style {
  const { values, length } = params;
  let { flags, fg, bg, underlineColor } = style;
  for (let at = 0; at < length; at++) {
    const code = values[at]!;
    const parts = partsAfter(params, at);
    const color = colorAt(params, at, parts);
    const ten = Math.floor(code / 10);
    if (code === RESET) {
      flags &= PROTECTED;
      fg = bg = underlineColor = DEFAULT_COLOR;
    } else if (color === NO_COLOR) flags = flagsAfter(flags, code, parts ? values[at + 1]! : 1);
    else if (ten === FOREGROUND || ten === BRIGHT_FOREGROUND) fg = color;
    else if (ten === BACKGROUND || ten === BRIGHT_BACKGROUND) bg = color;
    else underlineColor = color;
    at += parts;
  }
  return intern(flags, fg, bg, underlineColor, style.link);
}

/** The style after a string. Only OSC 8, a link, changes it. */
export function applyLink(style: Style, osc: string): Style {
  const address = /^\]8;[^;]*;(.*)/s.exec(osc)?.[1];
  if (address === undefined) return style;
  return intern(style.flags, style.fg, style.bg, style.underlineColor, address);
}

export const withProtection = ({ flags, fg, bg, underlineColor, link }: Style, on: boolean): Style =>
  intern(on ? flags | PROTECTED : flags & ~PROTECTED, fg, bg, underlineColor, link);

/** What erasing with `style` leaves: its background and nothing else. */
export const erased = ({ bg }: Style): Style =>
  bg === DEFAULT_COLOR ? BLANK : intern(UNWRITTEN, DEFAULT_COLOR, bg, DEFAULT_COLOR, '');
