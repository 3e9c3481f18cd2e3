const COLORS = ['0', 'a', 'b', 'c', 'd', 'e', 'f', '#999'];
const BRIGHT_COLORS = ['9', '2', '3', '4', '5', '6', '7', '8'];
const colorsFrom = (first: number, labels: string[]) =>
  Object.fromEntries(labels.map((label, at) => [first + at, `%c(${label})`]));

/** The termlib.js markup for each supported SGR code. */
export const sgrMarkup: Record<number, string> = {
  0: '%+p',
  1: '%+b',
  3: '%+i',
  4: '%+u',
  7: '%+r',
  9: '%+s',
  21: '%+u',
  22: '%-b',
  23: '%-i',
  24: '%-u',
  27: '%-r',
  29: '%-s',
  ...colorsFrom(30, COLORS),
  39: '%c()',
  ...colorsFrom(90, BRIGHT_COLORS),
  99: '%c()',
};

const SEQUENCE = /(?:\x1b\[|\x9b)([0-?]*)[ -/]*([@-~])/g;
/** Matches a 256-colour or RGB value, whose numbers must not be read as style codes. */
const EXTENDED_COLOR = /\b[345]8;(?:5;\d*|2;\d*;\d*;\d*)/g;
const BLACK = 30;

/** Turns SGR sequences into markup, and drops all other CSI sequences. */
export const ansiToMarkup = (text: string, trueBlack: boolean): string =>
  text.replace(SEQUENCE, (_, parameters: string, final: string) => {
    if (final !== 'm') return '';
    const codes = parameters.replace(EXTENDED_COLOR, 'none').split(';').map(Number);
    return codes.map((code) => (code === BLACK && trueBlack ? '%c(1)' : (sgrMarkup[code] ?? ''))).join('');
  });
