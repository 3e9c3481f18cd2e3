import names from 'color-name';

/** The names of the 16 numbered colours, with their synonyms. */
const NUMBERED =
  'default|clear black red|red1 green|green1 yellow|yellow1 blue|blue1 magenta|magenta1 cyan|cyan1 white grey|gray darkred|red2 darkgreen|green2 darkyellow|yellow2 darkblue|blue2 darkmagenta|magenta2 darkcyan|cyan2';

type Rgb = readonly [number, number, number];

function readNumber(label: string): number {
  if (/^\d+$/.test(label)) return Number(label);
  if (/^0?[a-f]$/.test(label)) return Number.parseInt(label, 16);
  return NUMBERED.split(' ').findIndex((synonyms) => synonyms.split('|').includes(label));
}

/** The number, from 0 to 15, of a colour given by name, hex digit or decimal number. 0 is the default colour. */
export function colorNumber(label: string): number {
  const number = readNumber(label.toLowerCase());
  return number > 0 && number < 16 ? number : 0;
}

/** The RGB channels of `@name`, `#rgb` or `#rrggbb`. */
export function colorChannels(label: string): Rgb | undefined {
  const rest = label.slice(1).toLowerCase();
  if (label[0] === '@') return Object.hasOwn(names, rest) ? names[rest as keyof typeof names] : undefined;
  if (!/^#([\da-f]{3}){1,2}$/i.test(label)) return undefined;
  const value = Number.parseInt(rest.length === 3 ? rest.replace(/./g, '$&$&') : rest, 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

/** Every name that `@` takes, in alphabetical order. */
export const colorNames = (): string[] => Object.keys(names);
