import { hexColor } from '../../core/screen/style/style.js';
import { colorChannels, colorNames, colorNumber } from '../../features/markup/colors.js';
import { element } from '../../view/dom/element.js';

// A style vector is a number with three bytes: eight style bits, a numbered or named colour, and a web
// colour.
export const STYLE_BITS = 0xff;
export const REVERSE = 1;
export const UNDERLINE = 2;
/** These two bits, above the three bytes, are set on the cell under the cursor. */
export const BLOCK_CURSOR = 1 << 24;
export const LINE_CURSOR = 1 << 25;
const BITS = [1, 2, 4, 8, 16, 32, 64, 128];

const numbered =
  ' #000000 #ff0000 #00ff00 #ffff00 #0066ff #ff00ff #00ffff #ffffff #808080 #990000 #009900 #999900 #003399 #990099 #009999'.split(
    ' ',
  );

const NUMBERED_COLORS = 16;

/** The number of each colour name, starting at 1. */
export const nsColors: Record<string, number> = Object.fromEntries(
  colorNames().map((name, at) => [name, at + 1]),
);
export const nsColorCodes: string[] = [
  '',
  ...colorNames().map((name) =>
    hexColor(colorChannels(`@${name}`)!.reduce((color, channel) => (color << 8) | channel)).slice(1),
  ),
];

interface Wrapper {
  tag: string;
  className?: string | undefined;
  style: [property: string, value: string][];
}

const letters: Record<number, string> = { [REVERSE]: 'r', 2: 'u', 4: 'i', 8: 's', 16: 'b' };

/**
 * The HTML that opens each style, keyed by the style's bit. Only its tags, classes and inline styles are
 * used.
 */
export const termStyleOpen: Record<number, string> = {
  [REVERSE]: '<span class="termReverse">',
  2: '<u>',
  4: '<i>',
  8: '<s>',
  16: '<b>',
};
export const termStyleClose: Record<number, string> = {
  [REVERSE]: '</span>',
  2: '</u>',
  4: '</i>',
  8: '</s>',
  16: '</b>',
};

/** The bit that a markup letter stands for, or 0. */
export const styleBit = (letter: string): number => BITS.find((bit) => letters[bit] === letter) ?? 0;

/** The colour bits for a markup label. A hex colour is rounded to the nearest of the 216 web colours. */
export function colorBits(label: string): number {
  const channels = colorChannels(label);
  if (!channels) return colorNumber(label) << 8;
  if (label[0] === '@') return (NUMBERED_COLORS + nsColors[label.slice(1).toLowerCase()]!) << 8;
  return (1 + channels.reduce((index, channel) => index * 6 + Math.round(channel / 0x33), 0)) << 16;
}

function cssColor(vector: number): string | undefined {
  const web = ((vector >> 16) & 0xff) - 1;
  if (web >= 0)
    return hexColor(0x33 * ((Math.floor(web / 36) << 16) | ((Math.floor(web / 6) % 6) << 8) | (web % 6)));
  const index = (vector >> 8) & 0xff;
  return index < NUMBERED_COLORS ? numbered[index] : `#${nsColorCodes[index - NUMBERED_COLORS]}`;
}

/** Rounds hex digits to the nearest web colour, as six digits. Returns '' if the digits are not a colour. */
export const webifyColor = (digits: string): string => cssColor(colorBits(`#${digits}`))?.slice(1) ?? '';

/** The six hex digits of each web colour, indexed by the third byte of a style vector. */
export const webColorCodes: string[] = [
  '',
  ...Array.from({ length: 216 }, (_, at) => cssColor((at + 1) << 16)!.slice(1)),
];
/** The number of each web colour, keyed by its hex digits. Games use it to build style vectors. */
export const webColors: Record<string, number> = Object.fromEntries(
  webColorCodes.slice(1).map((digits, at) => [digits, at + 1]),
);

export const getColorCode = (label: string | number): number => colorNumber(String(label));
export const getColorString = (label: string | number): string => numbered[getColorCode(label)]!;

export function setColor(label: string | number, color: string): void {
  const code = getColorCode(label);
  if (code) numbered[code] = color;
}

const INLINE_TAGS =
  /^(b|big|cite|code|del|em|font|i|ins|kbd|mark|s|samp|small|strike|strong|sub|sup|tt|u|var)$/;

/** Extracts the tag, class and style of each element that `html` opens. The rest of the HTML is ignored. */
function wrappersOf(html: string): Wrapper[] {
  return Array.from(html.matchAll(/<([a-z]\w*)((?:"[^"]*"|'[^']*'|[^>"'])*)>/gi), ([, name, attributes]) => {
    const attribute = (wanted: string) =>
      new RegExp(`\\s${wanted}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|(\\S+))`, 'i')
        .exec(attributes!)
        ?.slice(1)
        .join('');
    const tag = name!.toLowerCase();
    return {
      tag: INLINE_TAGS.test(tag) ? tag : 'span',
      className: attribute('class'),
      style: Array.from(attribute('style')?.matchAll(/([\w-]+)\s*:([^;]+)/g) ?? [], ([, property, value]) => [
        property!,
        value!.trim(),
      ]),
    };
  });
}

const parsed = new Map<number, { html: string; wrappers: Wrapper[] }>();

/**
 * The elements for a style bit. Programs may assign to `termStyleOpen`, so the HTML is parsed again when it
 * changes.
 */
function wrappersFor(bit: number): Wrapper[] {
  const html = String(termStyleOpen[bit] ?? '');
  if (parsed.get(bit)?.html !== html) parsed.set(bit, { html, wrappers: wrappersOf(html) });
  return parsed.get(bit)!.wrappers;
}

export function assignStyle(code: number, markup: string, htmlOpen: string, htmlClose = ''): void {
  const letter = String(markup).toLowerCase();
  const problem = !BITS.includes(code)
    ? `the style code must be a power of 2 from 1 to 128; got ${code}`
    : !/^[abd-oq-z]$/.test(letter) && `the markup must be one letter other than "c" and "p"; got "${markup}"`;
  if (problem) {
    alert(`TermGlobals.assignStyle(): ${problem}.`);
    return;
  }
  delete letters[styleBit(letter)];
  letters[code] = letter;
  termStyleOpen[code] = htmlOpen;
  termStyleClose[code] = htmlClose;
}

/** The settings that affect reverse video, in addition to the page's `.termReverse` rule. */
export interface ReverseColors {
  /** The `textColor` setting, or ''. */
  readonly textColor: string;
  /**
   * The colour of reversed text if the page has no rule for it. The background then takes the colour of plain
   * text.
   */
  readonly fallback: string | undefined;
}

const styled = (property: string, value: string): Wrapper => ({ tag: 'span', style: [[property, value]] });
/** Uses an inline block, because an inline element's background does not fill the height of the row. */
const filled = (color: string): Wrapper => ({
  tag: 'span',
  style: [
    ['display', 'inline-block'],
    ['background-color', color],
  ],
});

/**
 * Wraps text in the elements for a style vector. In reverse video, the vector's colour is used as the
 * background.
 */
export function wrapInStyles(
  vector: number,
  content: ChildNode,
  { textColor, fallback }: ReverseColors,
): ChildNode {
  const color = cssColor(vector);
  const wrappers = BITS.flatMap((bit) => (vector & bit ? wrappersFor(bit) : []));
  if (vector & REVERSE) {
    // The fallback elements go outermost, so the rules of a stylesheet that loads later still win.
    if (fallback) wrappers.unshift(filled('currentcolor'), styled('color', fallback));
    if (color || textColor) wrappers.push(filled(color || textColor));
  } else if (color) wrappers.push(styled('color', color));
  // These wrappers have no effect unless `--termline-cursor` is set.
  if (vector & BLOCK_CURSOR) wrappers.push(filled('var(--termline-cursor)'));
  if (vector & LINE_CURSOR) wrappers.push(styled('box-shadow', 'inset 0 -2px var(--termline-cursor)'));
  return wrappers.reduceRight<ChildNode>((inner, { tag, className, style }) => {
    const outer = element(inner.ownerDocument!, tag as 'span', className, undefined, inner);
    for (const [property, value] of style) outer.style.setProperty(property, value);
    return outer;
  }, content);
}
