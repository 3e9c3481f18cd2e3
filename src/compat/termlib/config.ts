import type { Terminal } from './terminal.js';

export type Handler = (this: Terminal) => unknown;

/** Echoes the line and prompts again. */
export function termDefaultHandler(this: Terminal): void {
  const line = this.lineBuffer;
  this.newLine();
  if (line) this.type(`You typed: ${line}`);
  this.prompt();
}

/** The configuration that a new terminal starts from. */
export const TerminalDefaults = {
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
  handler: termDefaultHandler as Handler,
  ctrlHandler: null as Handler | null,
  initHandler: null as Handler | null,
  exitHandler: null as Handler | null,
  wrapping: false,
};

export type Config = typeof TerminalDefaults;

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
] as const;
