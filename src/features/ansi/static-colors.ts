// A view's colours are private variables of its stylesheet. `Ansi` has no stylesheet, so it writes their values inline.
import type { CSSProperties } from 'react';
import { DARK, inStockTheme, LIGHT, type StockColors } from '../../core/screen/style/stock-colors.js';
import type { Style } from '../../core/screen/style/style.js';
import { type Channels, channelsOf, isLight } from '../../view/dom/palette.js';
import { cssFor } from '../../view/dom/screen/draw/span-css.js';
import { type Theme, type ThemeProp, variablesOf } from '../../view/dom/theme.js';

/** The channels of `#rgb` or `#rrggbb`, with or without alpha. A server cannot resolve any other kind of colour. */
function hexChannels(color = ''): Channels | undefined {
  if (color[0] !== '#') return undefined;
  return channelsOf(color.length < 7 ? color.replace(/\w/g, '$&$&') : color);
}

function stockColorsFor(theme: ThemeProp): readonly StockColors[] {
  if (theme === 'auto') return [LIGHT, DARK];
  const background = typeof theme === 'object' && hexChannels(theme.background);
  return [theme === 'light' || (background && isLight(background)) ? LIGHT : DARK];
}

/** Turns a theme into inline styles. */
export class StaticColors {
  /** The `--termline-*` properties that a theme object sets. */
  readonly variables: Record<string, string>;
  /** One built-in theme, or the light and the dark one if the page's `color-scheme` chooses. */
  readonly #stocks: readonly StockColors[];
  readonly #own: Theme;

  constructor(theme: ThemeProp) {
    this.#own = typeof theme === 'object' ? theme : {};
    this.variables = Object.fromEntries(variablesOf(this.#own));
    this.#stocks = stockColorsFor(theme);
  }

  /** The inline style for the box. */
  box(): CSSProperties {
    return {
      ...this.#inline(() => ({ color: 'var(--_foreground)', backgroundColor: 'var(--_background)' })),
      colorScheme: this.#stocks.map((stock) => (stock === LIGHT ? 'light' : 'dark')).join(' '),
    };
  }

  /** The inline style for a span of text. */
  span(style: Style): CSSProperties {
    return this.#inline((stock) => {
      const palette = (color: string) => this.#channels(color, stock);
      // Blinking needs keyframes, which only a stylesheet can have.
      const { animation: _, ...css } = cssFor(style, { palette, extendedAnsi: this.#own.extendedAnsi });
      return css;
    });
  }

  /** The channels of a colour that `cssFor` has made. */
  #channels(color: string, stock: StockColors): Channels {
    const name = /--(?:termline-|_)([\w-]+)/.exec(color)?.[1];
    const own = hexChannels(name ? this.variables[`--termline-${name}`] : color);
    return own ?? hexChannels(inStockTheme(color, stock)) ?? channelsOf(stock.background);
  }

  /** Replaces the private variables, and joins the values for two themes with `light-dark()`. */
  #inline(cssIn: (stock: StockColors) => Record<string, string | undefined>): CSSProperties {
    const [first, last] = [this.#stocks[0]!, this.#stocks.at(-1)!];
    const [light = {}, dark = light] = this.#stocks.map(cssIn);
    const entries = Object.keys(light).map((name) => {
      const [a, b] = [resolve(light[name], first), resolve(dark[name], last)];
      return [name, a === b ? a : `light-dark(${a || 'currentcolor'},${b || 'currentcolor'})`];
    });
    return Object.fromEntries(entries.filter(([, value]) => value));
  }
}

/** Like `inStockTheme`, but keeps the public `--termline-*` properties in force. */
const resolve = (value: string | undefined, stock: StockColors): string =>
  (value ?? '').replace(/var\(--_(\w+)\)/g, (variable, name: string) => {
    const color = inStockTheme(variable, stock);
    return name.endsWith('ground') ? `var(--termline-${name},${color})` : color;
  });
