import { DEFAULT_COLOR, intern, RGB, type Style } from '../style/style.js';

/**
 * A style as a page stores it. A style that sets only a true colour for the text is stored as the number of that colour.
 * Otherwise a gradient would keep an object alive for each letter, and the garbage collector would have to move them all.
 */
export type StoredStyle = Style | number;

/** The form in which a page stores `style`. */
export function toStored(style: Style): StoredStyle {
  // Palette colours are few, so their styles are already shared.
  if (style.fg < RGB) return style;
  const { flags, fg, bg, underlineColor, link, role } = style;
  const isOnlyTextColor = !flags && (bg & underlineColor) === DEFAULT_COLOR && link === '' && role === '';
  return isOnlyTextColor ? fg : style;
}

/** The style that was given to `toStored`. */
export const fromStored = (stored: StoredStyle): Style =>
  typeof stored === 'number' ? intern(0, stored, DEFAULT_COLOR, DEFAULT_COLOR, '') : stored;
