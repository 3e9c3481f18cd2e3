/** A built-in theme's colours, for use where there is no stylesheet. The keys are the names of its private variables. */
export type StockColors = Readonly<Record<'background' | 'foreground' | 'ink' | 'paint', string>>;

const PAINT =
  '#000000 #c4262e #2fb457 #d9b430 #2456c8 #a23bbd #26b3c6 #e5e5e5 #666e80 #ff6168 #62e58b #ffe46b #6ba4ff #e18cff #70e8f7 #ffffff';

/** These and `LIGHT` must match the stylesheet. */
export const DARK: StockColors = {
  background: '#12151c',
  foreground: '#dde3ee',
  ink: '#7d869b #ff7b82 #6fd690 #ebc870 #7cb3ff #d49bff #62d4e3 #c8cfdc #8d96aa #ff9da2 #96eab0 #f8df9a #a3caff #e4bdff #93e7f2 #ffffff',
  paint: PAINT,
};

export const LIGHT: StockColors = {
  background: '#fcfcfd',
  foreground: '#1f2430',
  ink: '#1f2430 #c0262d #17753a #866000 #1a5fd0 #9333b8 #0b7080 #596173 #666e80 #d32830 #15813c #946a00 #216be6 #a63cd0 #0a7c8f #3b4252',
  paint: PAINT,
};

/** Replaces the CSS variables in a value with a built-in theme's colours. */
export const inStockTheme = (css: string, stock: StockColors): string =>
  css
    .replace(/var\(--termline-[\w-]+,(.*?\))\)/g, '$1')
    .replace(
      /var\(--_([a-z]+)(\d*)\)/g,
      (_, name: keyof StockColors, index: string) => stock[name].split(' ')[Number(index)]!,
    );

/** The dark theme's accent is its blue. */
const DARK_ACCENT = '--_ink4';

export const inDarkTheme = (css: string): string =>
  inStockTheme(css.replaceAll('--_accent', DARK_ACCENT), DARK);
