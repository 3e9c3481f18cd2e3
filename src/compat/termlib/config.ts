/** The default value of every setting except the handlers. */
export const SETTINGS = {
  /** The left position of the terminal's element, in pixels. */
  x: 100,
  /** The top position of the terminal's element, in pixels. */
  y: 100,
  /** The id of the element to render into. */
  termDiv: 'termDiv',
  /** The background colour. */
  bgColor: '#181818',
  /** The colour of the border. */
  frameColor: '#555555',
  /** The width of the border, in pixels. */
  frameWidth: 1,
  /** The CSS class that sets the font and the text colour. */
  fontClass: 'term',
  /** The number of columns. */
  cols: 80,
  /** The number of rows. */
  rows: 24,
  /** The minimum height of a row, in pixels. */
  rowHeight: 15,
  /** How long a blinking cursor stays on, and then off, in milliseconds. */
  blinkDelay: 500,
  /** Whether the cursor blinks. */
  crsrBlinkMode: false,
  /** Whether the cursor is a block. Otherwise it is an underline. */
  crsrBlockMode: true,
  /** Whether Delete acts as Backspace. */
  DELisBS: false,
  /** Whether Tab is a printable character. Otherwise it goes to `ctrlHandler`. */
  printTab: true,
  /** Whether the user can type the euro sign. */
  printEuro: true,
  /** Whether Ctrl-h acts as Backspace. */
  catchCtrlH: true,
  /** Whether Escape closes the terminal. */
  closeOnESC: true,
  /** Whether a line that repeats the previous line is left out of history. */
  historyUnique: false,
  /** An id for the program's own use. */
  id: 0 as number | string,
  /** The prompt. */
  ps: '>',
  /** The text that `open` writes if there is no `initHandler`. It may contain markup. */
  greeting: '%+r Terminal ready. %-r' as string | readonly string[],
  /** Whether `write` wraps text at word boundaries. */
  wrapping: false,
  /** Whether `write` converts ANSI colour and style codes to markup. */
  mapANSI: false,
  /** With `mapANSI`, whether ANSI black is drawn black. Otherwise it is the default text colour. */
  ANSItrueBlack: false,
  /** The colour of plain text. It overrides the colour of the font class. */
  textColor: '',
  /** The radius of a glow around the text, in pixels. A list gives several glows. */
  textBlur: 0 as number | readonly number[],
};

type OptionalSetting = 'mapANSI' | 'ANSItrueBlack' | 'textColor' | 'textBlur';
export type Settings = Omit<typeof SETTINGS, OptionalSetting> &
  Partial<Pick<typeof SETTINGS, OptionalSetting>>;

export interface Handlers<This> {
  /** Called when the user enters a line, or for each key in character mode. */
  handler: (this: This) => unknown;
  /** Called for a control key that the line editor does not use. The key's code is in `inputChar`. */
  ctrlHandler: ((this: This) => unknown) | null;
  /** Called by `open`, instead of showing the greeting and the prompt. */
  initHandler: ((this: This) => unknown) | null;
  /** Called when the terminal closes. */
  exitHandler: ((this: This) => unknown) | null;
}

/** The settings that are also properties of the terminal, where programs may change them. */
export const FLAGS = [
  'crsrBlinkMode',
  'crsrBlockMode',
  'DELisBS',
  'printTab',
  'printEuro',
  'catchCtrlH',
  'closeOnESC',
  'historyUnique',
  'id',
  'ps',
  'handler',
  'ctrlHandler',
  'initHandler',
  'exitHandler',
  'wrapping',
  'mapANSI',
  'ANSItrueBlack',
  'textColor',
  'textBlur',
  'blinkDelay',
  'termDiv',
] as const;
