import { hexColor } from '../../core/screen/style/style.js';
import { clamp } from '../../core/text/strings.js';
import { styleOf } from './surroundings.js';

/** Red, green and blue, each from 0 to 1. */
export type Channels = readonly number[];

/** Resolves a CSS colour to its channels in a view, including any variables and the theme. */
export type Palette = (color: string) => Channels;

/** The channels of `#rrggbb`. */
export const channelsOf = (hex: string): Channels =>
  [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);

/** Red, green, blue and, unless it is opaque, alpha. */
export function resolveColor(probe: HTMLElement, color: string): number[] {
  // `color-mix` makes the computed value use the same notation for every colour space.
  probe.style.outlineColor = `color-mix(in srgb,${color},${color})`;
  return (styleOf(probe).outlineColor.match(/-?[\d.]+(e-\d+)?/g) ?? []).map((value) =>
    clamp(Number(value), 0, 1),
  );
}

export function createPalette(probe: HTMLElement): Palette {
  const known = new Map<string, Channels>();
  return (color) => {
    if (color[0] === '#' && color.length === 7) return channelsOf(color);
    if (!known.has(color)) known.set(color, resolveColor(probe, color).slice(0, 3));
    return known.get(color)!;
  };
}

const WEIGHTS = [0.2126, 0.7152, 0.0722];
const linear = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);

/** WCAG's relative luminance, plus the 0.05 that its contrast formula adds. */
const lightness = (channels: Channels): number =>
  channels.reduce((sum, value, at) => sum + linear(value) * WEIGHTS[at]!, 0.05);

/** Whether black has more contrast on a colour than white does. */
export const isLight = (channels: Channels): boolean => lightness(channels) ** 2 > 1.05 * 0.05;

/**
 * Whether the background is light, going by the CSS variables `background` and `foreground` after `prefix`.
 * If the background is mostly transparent and there is a text colour (`hasText`), the text colour decides,
 * since it must suit the page.
 */
export function hasLightBackground(element: HTMLElement, prefix = '--_', hasText = true): boolean {
  const [red = 0, green = 0, blue = 0, alpha = 1] = resolveColor(element, `var(${prefix}background)`);
  if (alpha >= 0.5 || !hasText) return isLight([red, green, blue]);
  return !isLight(resolveColor(element, `var(${prefix}foreground)`).slice(0, 3));
}

/** WCAG's contrast ratio. */
export function contrast(a: Channels, b: Channels): number {
  const quotient = lightness(a) / lightness(b);
  return Math.max(quotient, 1 / quotient);
}

const STEPS = 32;

/**
 * Moves `text` toward black or white until it has `ratio` contrast on `behind`. Returns `undefined` if it
 * already has.
 */
export function withContrast(text: Channels, behind: Channels, ratio: number): string | undefined {
  const goal = isLight(behind) ? 0 : 1;
  const isEnough = (channels: Channels) => contrast(channels, behind) >= ratio;
  if (isEnough(text)) return undefined;
  let bytes: number[] = [];
  for (let step = 1; step <= STEPS; step++) {
    bytes = text.map((value) => Math.round(255 * (value + ((goal - value) * step) / STEPS)));
    if (isEnough(bytes.map((byte) => byte / 255))) break;
  }
  return hexColor(bytes.reduce((color, byte) => (color << 8) | byte));
}
