import { check, either, OBJECT, oneOf, type Rule } from '../../core/store/checks.js';
import { contrast, createPalette, hasLightBackground } from './palette.js';

type Hue = 'black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'purple' | 'cyan' | 'white';

type ColorKey =
  | Hue
  | `bright${Capitalize<Hue>}`
  | 'foreground'
  | 'background'
  | `cursor${'' | 'Color' | 'Accent'}`
  | `selection${'' | 'Background' | 'Foreground' | 'InactiveBackground'}`
  | `scrollbarSlider${'' | 'Hover' | 'Active'}Background`
  | 'overviewRulerBorder';

/**
 * Your own colours for the `theme` prop. It accepts the keys of xterm.js's `ITheme` and of a Windows Terminal
 * scheme. Each value is a CSS colour, and every key is optional.
 *
 * @example
 * ```tsx
 * <TermScreen theme={{ background: '#002b36', foreground: '#839496', red: '#dc322f' }} />
 * ```
 */
export interface Theme extends Partial<Record<ColorKey, string | undefined>> {
  /** The name of a Windows Terminal scheme. It is ignored. */
  name?: string | undefined;
  /** Colours 16 to 255. */
  extendedAnsi?: readonly string[] | undefined;
}

/** What a `theme` prop takes: a built-in theme, `'auto'` to follow the user's system, or your own colours. */
export type ThemeProp = 'dark' | 'light' | 'auto' | Theme;

const HUES = 'Black Red Green Yellow Blue Magenta Cyan White'.split(' ');

/** The CSS variable that each key sets. A key with '' is accepted but has no effect. */
const VARIABLES: Record<string, string> = {
  ...Object.fromEntries(
    HUES.flatMap((hue, at) => [
      [hue.toLowerCase(), `ansi-${at}`],
      [`bright${hue}`, `ansi-${at + 8}`],
    ]),
  ),
  purple: 'ansi-5',
  brightPurple: 'ansi-13',
  foreground: 'foreground',
  background: 'background',
  cursor: 'cursor',
  cursorColor: 'cursor',
  cursorAccent: 'cursor-text',
  selection: 'selection',
  selectionBackground: 'selection',
  selectionForeground: 'selection-text',
  selectionInactiveBackground: '',
  scrollbarSliderBackground: 'scrollbar',
  scrollbarSliderHoverBackground: '',
  scrollbarSliderActiveBackground: '',
  overviewRulerBorder: '',
};

/** A server has no `CSS.supports`, so it can only check that a value looks like a colour. */
const COLOR_SHAPE = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|[a-z-]+\(.*\))$/i;
const COLOR: Rule = [
  'a CSS colour',
  (value) =>
    typeof value === 'string' &&
    COLOR_SHAPE.test(value.trim()) &&
    (globalThis.CSS?.supports?.('color', value) ?? true),
];
/** Selected text that has less contrast than this gets a paler selection. */
const LEGIBLE = 2;

const colorsOf = ({ name: _, extendedAnsi: __, ...colors }: Theme) =>
  Object.entries(colors).filter((entry): entry is [string, string] => entry[1] !== undefined);

/** The CSS variables that a theme sets, with their values. */
export const variablesOf = (theme: Theme): [name: string, color: string][] =>
  colorsOf(theme).flatMap(([key, color]) =>
    VARIABLES[key] ? [[`--termline-${VARIABLES[key]}`, color]] : [],
  );

export function checkTheme(theme: ThemeProp): void {
  check('theme', theme, either(oneOf('dark', 'light', 'auto'), OBJECT));
  if (typeof theme === 'string') return;
  for (const [key, color] of colorsOf(theme)) {
    if (!Object.hasOwn(VARIABLES, key))
      throw new TypeError(
        `Unknown key "${key}" in theme. The keys are ${Object.keys(VARIABLES).join(', ')}.`,
      );
    check(`theme.${key}`, color, COLOR);
  }
  const { extendedAnsi = [] } = theme;
  check('theme.extendedAnsi', extendedAnsi, ['a list', Array.isArray]);
  extendedAnsi.forEach((color, at) => void check(`theme.extendedAnsi[${at}]`, color, COLOR));
}

/** Applies a theme by script, which any Content-Security-Policy allows. Returns a function that undoes it. */
export function applyTheme(element: HTMLElement, theme: Theme): () => void {
  const { style, dataset } = element;
  const variables = variablesOf(theme);
  for (const [name, color] of variables) style.setProperty(name, color);
  const { outlineColor } = style;
  const palette = createPalette(element);
  // Colours that the theme omits come from the built-in theme that suits its background.
  dataset.theme =
    theme.background && hasLightBackground(element, '--termline-', !!theme.foreground) ? 'light' : 'dark';
  // Windows Terminal draws its selection half transparent, and its schemes rely on that.
  const selection = theme.selectionBackground ?? theme.selection;
  const hidesText =
    selection && contrast(palette('var(--_selection)'), palette('var(--_foreground)')) < LEGIBLE;
  if (hidesText && !theme.selectionForeground)
    style.setProperty('--termline-selection', `color-mix(in srgb,${selection} 30%,transparent)`);
  style.outlineColor = outlineColor;
  element.toggleAttribute('data-selection-text', !!theme.selectionForeground);
  return () => {
    for (const [name] of variables) style.removeProperty(name);
    element.removeAttribute('data-selection-text');
  };
}
