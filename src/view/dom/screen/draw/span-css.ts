import {
  BLINK,
  BOLD,
  DEFAULT_COLOR,
  DIM,
  HIDDEN,
  hexColor,
  INVERSE,
  ITALIC,
  OVERLINE,
  RGB,
  STRIKE,
  type Style,
  UNDERLINE,
  UNDERLINE_SHIFT,
} from '../../../../core/screen/style/style.js';
import type { Css } from '../../element.js';
import { contrast, isLight, type Palette, withContrast } from '../../palette.js';

const LINES = [
  [UNDERLINE, 'underline'],
  [STRIKE, 'line-through'],
  [OVERLINE, 'overline'],
] as const;
const DECORATIONS = ['solid', 'solid', 'double', 'wavy', 'dotted', 'dashed'] as const;

/**
 * The 16 colours come in two sets. Text on the theme's background uses the `ink` set, which is readable
 * there. Backgrounds, and text on them, use the `paint` set, which keeps the colour pairs that programs
 * expect.
 */
export function cssColor(
  color: number,
  set: 'ink' | 'paint',
  extended?: readonly string[],
): string | undefined {
  if (color === DEFAULT_COLOR) return undefined;
  if (color & RGB) return hexColor(color);
  if (color < 16) return `var(--termline-ansi-${color},var(--_${set}${color}))`;
  if (extended?.[color - 16]) return extended[color - 16]!;
  if (color > 231) return hexColor((8 + (color - 232) * 10) * 0x010101);
  const level = (step: number) => step && 55 + step * 40;
  const cube = color - 16;
  return hexColor(
    (level(Math.floor(cube / 36)) << 16) | (level(Math.floor(cube / 6) % 6) << 8) | level(cube % 6),
  );
}

export interface Coloring {
  readonly palette: Palette | undefined;
  readonly minimumContrast?: number | undefined;
  readonly boldIsBright?: boolean;
  /** The theme's overrides for colours 16 to 255. */
  readonly extendedAnsi?: readonly string[] | undefined;
}

/** The contrast that WCAG AA asks of text. */
const READABLE = 4.5;
const BRIGHT = 8;

/** Returns black or white if the theme's text colour is unreadable on a background that a program set. */
function readableOn(background: string, palette: Palette): string | undefined {
  const [text, behind] = [palette('var(--_foreground)'), palette(background)];
  if (contrast(text, behind) >= Math.min(READABLE, contrast(text, palette('var(--_background)'))))
    return undefined;
  return isLight(behind) ? '#000000' : '#ffffff';
}

/**
 * Programs such as `dialog` rely on bold being bright: they draw frames in bold with the background's colour.
 */
const textColorOf = ({ flags, fg, bg }: Style, boldIsBright?: boolean) =>
  flags & BOLD && (boldIsBright || fg === bg) && fg >= 0 && fg < BRIGHT ? fg + BRIGHT : fg;

function colorsOf(style: Style, set: 'ink' | 'paint', { palette, boldIsBright, extendedAnsi }: Coloring) {
  const { flags, bg } = style;
  let backgroundColor = cssColor(bg, set, extendedAnsi);
  let color =
    cssColor(textColorOf(style, boldIsBright), set, extendedAnsi) ??
    (backgroundColor && palette && readableOn(backgroundColor, palette));
  if (flags & INVERSE)
    [color, backgroundColor] = [backgroundColor ?? 'var(--_background)', color ?? 'var(--_foreground)'];
  if (flags & DIM) color = `color-mix(in srgb,${color ?? 'var(--_foreground)'} 68%,transparent)`;
  return { color, backgroundColor };
}

/** A `shape` is a glyph that must match the backgrounds beside it, such as a block or a powerline arrow. */
export function cssFor(style: Style, coloring: Coloring, shape = false): Css {
  const { flags, bg, underlineColor } = style;
  const set = bg === DEFAULT_COLOR && !shape ? 'ink' : 'paint';
  const { color, backgroundColor } = colorsOf(style, set, coloring);
  const lines = LINES.filter(([flag]) => flags & flag)
    .map(([, line]) => line)
    .join(' ');
  return {
    color: flags & HIDDEN ? 'transparent' : (color ?? ''),
    ...(backgroundColor && { backgroundColor, display: 'inline-block' }),
    ...(flags & BOLD && { fontWeight: 'bold' }),
    ...(flags & ITALIC && { fontStyle: 'italic' }),
    ...(flags & BLINK && { animation: 'var(--_blink)' }),
    ...(lines && {
      textDecorationLine: lines,
      textDecorationStyle: DECORATIONS[(flags & UNDERLINE) >> UNDERLINE_SHIFT],
      textDecorationColor: cssColor(underlineColor, set, coloring.extendedAnsi) ?? '',
    }),
  };
}

/** Like `cssFor`, but moves the text's colour toward black or white until it has the `minimumContrast`. */
export function readableCssFor(style: Style, coloring: Coloring): Css {
  const css = cssFor(style, coloring);
  const { palette, minimumContrast } = coloring;
  if (!palette || !minimumContrast || style.flags & HIDDEN) return css;
  const behind = css.backgroundColor ?? 'var(--_background)';
  const seen = css.color?.replace('transparent', behind) || 'var(--_foreground)';
  const color = withContrast(palette(seen), palette(behind), minimumContrast);
  return color ? { ...css, color } : css;
}
