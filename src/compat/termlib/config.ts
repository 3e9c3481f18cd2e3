/** The stock values of all the configuration but the handlers. */
export const SETTINGS = {
  x: 100,
  y: 100,
  termDiv: 'termDiv',
  bgColor: '#181818',
  frameColor: '#555555',
  frameWidth: 1,
  fontClass: 'term',
  cols: 80,
  rows: 24,
  rowHeight: 15,
  blinkDelay: 500,
  crsrBlinkMode: false,
  crsrBlockMode: true,
  DELisBS: false,
  printTab: true,
  printEuro: true,
  catchCtrlH: true,
  closeOnESC: true,
  historyUnique: false,
  id: 0 as number | string,
  ps: '>',
  greeting: '%+r Terminal ready. %-r' as string | readonly string[],
  wrapping: false,
  mapANSI: false,
  ANSItrueBlack: false,
  textColor: '',
  textBlur: 0 as number | readonly number[],
};

type Later = 'mapANSI' | 'ANSItrueBlack' | 'textColor' | 'textBlur';
export type Settings = Omit<typeof SETTINGS, Later> & Partial<Pick<typeof SETTINGS, Later>>;

export interface Handlers<This> {
  handler: (this: This) => unknown;
  ctrlHandler: ((this: This) => unknown) | null;
  initHandler: ((this: This) => unknown) | null;
  exitHandler: ((this: This) => unknown) | null;
}

/** The configuration values that are also properties of the terminal, and may be changed there. */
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
