export const BOLD = 1;
export const DIM = 2;
export const ITALIC = 4;
export const BLINK = 8;
export const INVERSE = 16;
export const HIDDEN = 32;
export const STRIKE = 64;
export const OVERLINE = 128;
/** Three bits hold the kind of underline: 1 single, 2 double, 3 curly, 4 dotted, 5 dashed. */
export const UNDERLINE_SHIFT = 8;
export const UNDERLINE = 7 << UNDERLINE_SHIFT;
/** A cell that was erased or skipped instead of written. At the end of a row, it does not count as text. */
export const UNWRITTEN = 2048;
/** A cell that selective erasing leaves alone. */
export const PROTECTED = 4096;
/**
 * A cell that is measured with `wcwidth` instead of as a grapheme. It is set only where the two may differ.
 */
export const BY_CODE_POINT = 8192;
/** The bits from here up hold the width of the tab that skipped the cell. */
export const TAB_SHIFT = 14;

/** A colour is `DEFAULT_COLOR`, a palette index from 0 to 255, or `RGB | 0xrrggbb`. */
export const DEFAULT_COLOR = -1;
export const RGB = 0x1000000;

export interface Style {
  readonly flags: number;
  readonly fg: number;
  readonly bg: number;
  readonly underlineColor: number;
  /** The link's address, unchecked. Only the result of `safeLink` may become an `href`. */
  readonly link: string;
  /** A name for a special style that a view applies, such as `selection`. No escape sequence sets it. */
  readonly role: string;
  /** The id that a pool last gave this style. It is only a cache hint, and does not affect the look. */
  slot: number;
}

const uncolored = (flags: number): Style => ({
  flags,
  fg: DEFAULT_COLOR,
  bg: DEFAULT_COLOR,
  underlineColor: DEFAULT_COLOR,
  link: '',
  role: '',
  slot: 0,
});

export const PLAIN = /* @__PURE__ */ uncolored(0);
export const BLANK = /* @__PURE__ */ uncolored(UNWRITTEN);

const recent: (Style | undefined)[] = /* @__PURE__ */ Array.from({ length: 1024 });

/**
 * Returns a shared object for equal styles. The cache has a fixed size, so true-colour output cannot make it
 * grow.
 */
export function intern(flags: number, fg: number, bg: number, underlineColor: number, link: string): Style {
  if (!flags && (fg & bg & underlineColor) === DEFAULT_COLOR && !link) return PLAIN;
  const slot = (Math.imul(fg, 0x9e3779b1) ^ Math.imul(bg, 0x85ebca6b) ^ Math.imul(flags, 0xc2b2ae35)) >>> 22;
  const hit = recent[slot];
  const same = hit?.flags === flags && hit.fg === fg && hit.bg === bg;
  if (same && hit.underlineColor === underlineColor && hit.link === link) return hit;
  const style = { flags, fg, bg, underlineColor, link, role: '', slot: 0 };
  recent[slot] = style;
  return style;
}

/**
 * Marks a style as written. A gap inside a line may end up at the end of a row, where it must still count as
 * text.
 */
export const asWritten = (style: Style): Style =>
  style.flags & UNWRITTEN
    ? intern(style.flags & ~UNWRITTEN, style.fg, style.bg, style.underlineColor, style.link)
    : style;

export const byCodePoint = ({ flags, fg, bg, underlineColor, link }: Style): Style =>
  intern(flags | BY_CODE_POINT, fg, bg, underlineColor, link);

const tabStyles: Style[] = [];

/** The style of the cells that a tab of `width` columns skips. */
export function tabStyle(width: number): Style {
  tabStyles[width] ??= uncolored(UNWRITTEN | (width << TAB_SHIFT));
  return tabStyles[width];
}

/** The address if it is safe to link to: http, https or mailto. Otherwise ''. */
export function safeLink(address: string): string {
  try {
    return /^(https?:\/\/|mailto:)/i.test(address) ? new URL(address).href : '';
  } catch {
    return '';
  }
}

export const hexColor = (color: number): string => `#${(color | RGB).toString(16).slice(1)}`;

export const sameStyle = (a: Style, b: Style): boolean =>
  a === b ||
  (a.flags === b.flags &&
    a.fg === b.fg &&
    a.bg === b.bg &&
    a.underlineColor === b.underlineColor &&
    a.link === b.link &&
    a.role === b.role);
