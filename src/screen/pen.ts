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
  RGB,
  STRIKE,
  type Style,
  safeLink,
  UNDERLINE,
  UNDERLINE_SHIFT,
  UNWRITTEN,
} from './style.js';

/** The flag that each of SGR 1 to 9 sets, and that 23 to 29 clear. */
const FLAGS = [0, BOLD, DIM, ITALIC, UNDERLINE, BLINK, BLINK, INVERSE, HIDDEN, STRIKE];

/** The style after a Select Graphic Rendition sequence. */
export function applySgr(style: Style, { values, length, colons }: Params): Style {
  let { flags, fg, bg, underlineColor } = style;
  for (let at = 0; at < length; at++) {
    const code = values[at]!;
    let parts = 0;
    while (at + parts + 1 < length && colons & (2 << (at + parts))) parts++;

    if (code === 0) {
      flags = 0;
      fg = bg = underlineColor = DEFAULT_COLOR;
    } else if (code === 4 || code === 21) {
      const kind = code === 21 ? 2 : parts ? values[at + 1]! : 1;
      flags = (flags & ~UNDERLINE) | ((kind > 5 ? 1 : kind) << UNDERLINE_SHIFT);
    } else if (code < 10) flags |= FLAGS[code]!;
    else if (code === 22) flags &= ~(BOLD | DIM);
    else if (code > 22 && code < 30 && code !== 26) flags &= ~FLAGS[code - 20]!;
    else if (code === 38 || code === 48 || code === 58) {
      const mode = at + 1 < length ? values[at + 1] : 0;
      // With colons, a colour space may come before the three channels.
      const first = at + (parts > 4 ? 3 : 2);
      parts ||= mode === 2 ? 4 : mode === 5 ? 2 : 1;
      const end = Math.min(length, at + parts + 1);
      let color = 0;
      for (let index = first; index < first + (mode === 2 ? 3 : 1); index++) {
        color = (color << 8) | (index < end ? values[index]! & 255 : 0);
      }
      if (mode === 2) color |= RGB;
      if (mode === 2 || mode === 5) {
        if (code === 38) fg = color;
        else if (code === 48) bg = color;
        else underlineColor = color;
      }
    } else if (code >= 30 && code < 40) fg = code === 39 ? DEFAULT_COLOR : code - 30;
    else if (code >= 40 && code < 50) bg = code === 49 ? DEFAULT_COLOR : code - 40;
    else if (code >= 90 && code < 98) fg = code - 82;
    else if (code >= 100 && code < 108) bg = code - 92;
    else if (code === 53) flags |= OVERLINE;
    else if (code === 55) flags &= ~OVERLINE;
    else if (code === 59) underlineColor = DEFAULT_COLOR;
    at += parts;
  }
  return intern(flags, fg, bg, underlineColor, style.link);
}

/** The style after an OSC string. Only OSC 8, a link, changes it. */
export function applyLink(style: Style, osc: string): Style {
  const address = /^8;[^;]*;(.*)/s.exec(osc)?.[1];
  if (address === undefined) return style;
  return intern(style.flags, style.fg, style.bg, style.underlineColor, safeLink(address));
}

/** What erasing with `style` leaves: its background and nothing else. */
export const erased = ({ bg }: Style): Style =>
  bg === DEFAULT_COLOR ? BLANK : intern(UNWRITTEN, DEFAULT_COLOR, bg, DEFAULT_COLOR, '');
