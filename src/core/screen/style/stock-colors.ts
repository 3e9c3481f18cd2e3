/**
 * The dark theme's colours, for use where there is no stylesheet. They must match it. The keys are the
 * private variables' names.
 */
const DARK: Record<string, string> = {
  background: '#12151c',
  foreground: '#dde3ee',
  accent: '#7cb3ff',
  ink: '#7d869b #ff7b82 #6fd690 #ebc870 #7cb3ff #d49bff #62d4e3 #c8cfdc #8d96aa #ff9da2 #96eab0 #f8df9a #a3caff #e4bdff #93e7f2 #ffffff',
  paint:
    '#000000 #c4262e #2fb457 #d9b430 #2456c8 #a23bbd #26b3c6 #e5e5e5 #666e80 #ff6168 #62e58b #ffe46b #6ba4ff #e18cff #70e8f7 #ffffff',
};

/** Replaces the CSS variables in a value with the dark theme's colours. */
export const inDarkTheme = (css: string): string =>
  css
    .replace(/var\(--termline-[\w-]+,(.*?\))\)/g, '$1')
    .replace(
      /var\(--_([a-z]+)(\d*)\)/g,
      (_, name: string, index: string) => DARK[name]!.split(' ')[Number(index)]!,
    );
