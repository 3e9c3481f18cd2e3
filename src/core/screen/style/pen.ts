import type { Params } from '../parser/params.js';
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
  PLAIN,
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

// Select Graphic Rendition (SGR) codes.
const RESET = 0;
const SET_UNDERLINE = 4;
const DOUBLE_UNDERLINE = 21;
const NORMAL_WEIGHT = 22;
const SET_OVERLINE = 53;
const CLEAR_OVERLINE = 55;
/** Each of these is the first of ten codes: eight colours, then `EXTENDED` and `DEFAULT`. */
const FOREGROUND = 30;
const BACKGROUND = 40;
const UNDERLINE_COLOR = 50;
const BRIGHT_FOREGROUND = 90;
const BRIGHT_BACKGROUND = 100;
const EXTENDED = 8;
const DEFAULT = 9;
/** What follows `EXTENDED`: three channels, or an index into the palette. */
const BY_CHANNELS = 2;
const BY_INDEX = 5;
/** The result when a sequence gives no valid colour. */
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

const isExtended = (code: number) =>
  code === FOREGROUND + EXTENDED || code === BACKGROUND + EXTENDED || code === UNDERLINE_COLOR + EXTENDED;
const isAmongEight = (code: number, first: number) => code >= first && code < first + EXTENDED;

/** How many parameters after the parameter at `at` belong to it. */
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

/** A mutable style. SGR parameters update it in place, so they do not each allocate a `Style`. */
export class Pen {
  flags = 0;
  fg = DEFAULT_COLOR;
  bg = DEFAULT_COLOR;
  underlineColor = DEFAULT_COLOR;
  link = '';

  get style(): Style {
    return intern(this.flags, this.fg, this.bg, this.underlineColor, this.link);
  }

  set style({ flags, fg, bg, underlineColor, link }: Style) {
    this.flags = flags;
    this.fg = fg;
    this.bg = bg;
    this.underlineColor = underlineColor;
    this.link = link;
  }

  /** Applies a Select Graphic Rendition sequence. */
  select(params: Params): void {
    const { values, length, colons } = params;
    for (let at = 0; at < length; at++) {
      const code = values[at]!;
      const parts = colons || isExtended(code) ? partsAfter(params, at) : 0;
      if (isExtended(code)) this.setColor(code - EXTENDED, extendedColor(params, at, parts));
      else this.take(code, parts ? values[at + 1]! : 1);
      at += parts;
    }
  }

  private take(code: number, kind: number): void {
    if (code === RESET) {
      this.flags &= PROTECTED;
      this.fg = this.bg = this.underlineColor = DEFAULT_COLOR;
    } else if (isAmongEight(code, FOREGROUND)) this.fg = code - FOREGROUND;
    else if (isAmongEight(code, BACKGROUND)) this.bg = code - BACKGROUND;
    else if (isAmongEight(code, BRIGHT_FOREGROUND)) this.fg = code - BRIGHT_FOREGROUND + 8;
    else if (isAmongEight(code, BRIGHT_BACKGROUND)) this.bg = code - BRIGHT_BACKGROUND + 8;
    else if (isExtended(code - DEFAULT + EXTENDED)) this.setColor(code - DEFAULT, DEFAULT_COLOR);
    else this.flags = flagsAfter(this.flags, code, kind);
  }

  private setColor(which: number, color: number): void {
    if (color === NO_COLOR) return;
    if (which === FOREGROUND) this.fg = color;
    else if (which === BACKGROUND) this.bg = color;
    else this.underlineColor = color;
  }
}

const pen = /* @__PURE__ */ new Pen();

/** The style after a Select Graphic Rendition sequence. */
export function applySgr(style: Style, params: Params): Style {
  const isReset = params.length === 1 && params.values[0] === RESET;
  if (isReset && !style.link && !(style.flags & PROTECTED)) return PLAIN;
  pen.style = style;
  pen.select(params);
  return pen.style;
}

/** The style after a string. Only OSC 8, a link, changes it. */
export function applyLink(style: Style, osc: string): Style {
  const address = /^\]8;[^;]*;(.*)/s.exec(osc)?.[1];
  if (address === undefined) return style;
  return intern(style.flags, style.fg, style.bg, style.underlineColor, address);
}

export const withProtection = ({ flags, fg, bg, underlineColor, link }: Style, on: boolean): Style =>
  intern(on ? flags | PROTECTED : flags & ~PROTECTED, fg, bg, underlineColor, link);

/** The style of cells erased with `style`. Only the background colour is kept. */
export const erased = ({ bg }: Style): Style =>
  bg === DEFAULT_COLOR ? BLANK : intern(UNWRITTEN, DEFAULT_COLOR, bg, DEFAULT_COLOR, '');
