import { parseKeys } from '../keys/names.js';
import { MAX_LINE } from '../reads/type-ahead.js';
import { BOOLEAN, either, FUNCTION, integer, oneOf, type Rule, SIGNAL, STRING } from './checks.js';
import { EDITING_RULES, HISTORY_RULES, HISTORY_SIZE } from './editing-options.js';
import type { LineOptions, ReadOptions, TerminalOptions } from './types.js';

export const MAX_COLS = 2000;
export const MAX_ROWS = 1000;

export const MAX_SCROLLBACK = 1_000_000;

export const DEFAULTS = {
  cols: 80,
  rows: 24,
  scrollback: 10_000,
  convertEol: true,
  historySize: HISTORY_SIZE,
  bell: 'visual',
  prompt: '> ',
  completionList: true,
  completionSuffix: true,
  multiline: true,
  continuationPrompt: '',
  maxLength: MAX_LINE,
  ime: true,
  idleDelay: 1000,
} satisfies TerminalOptions;

const OFFSET = integer(0, MAX_LINE);

function isEncoding(label: unknown): boolean {
  try {
    return typeof label === 'string' && !!new TextDecoder(label);
  } catch {
    return false;
  }
}

const LINE_RULES: Record<keyof LineOptions, Rule> = {
  ...EDITING_RULES,
  multiline: either(BOOLEAN, FUNCTION),
  indent: either(BOOLEAN, FUNCTION),
  indentOn: STRING,
  continuationPrompt: STRING,
  maxLength: OFFSET,
  submitPastedLines: BOOLEAN,
  ime: BOOLEAN,
  onIdle: FUNCTION,
  idleDelay: integer(1, 86_400_000),
};

export const TERMINAL_RULES: Record<keyof TerminalOptions, Rule> = {
  cols: integer(1, MAX_COLS),
  rows: integer(1, MAX_ROWS),
  scrollback: integer(0, MAX_SCROLLBACK),
  transcript: BOOLEAN,
  convertEol: BOOLEAN,
  wrapWords: BOOLEAN,
  encoding: ['a label that TextDecoder knows', isEncoding],
  clearKeepsScrollback: BOOLEAN,
  ...HISTORY_RULES,
  bell: either(oneOf('visual', 'audible', 'none'), FUNCTION),
  onLine: FUNCTION,
  whileBusy: oneOf('wait', 'edit'),
  onEof: FUNCTION,
  prompt: either(STRING, FUNCTION),
  greeting: STRING,
  onError: FUNCTION,
  ...LINE_RULES,
};

/** Those of an element in the log. */
export const NODE_RULES = { rows: either(TERMINAL_RULES.rows, oneOf('auto')), text: STRING };

export const READ_RULES: Record<keyof ReadOptions, Rule> = {
  initial: STRING,
  cursor: either(OFFSET, oneOf('extension')),
  mark: either(OFFSET, oneOf(null, -1)),
  secret: BOOLEAN,
  mask: either(STRING, BOOLEAN),
  history: BOOLEAN,
  exitKeys: ['an array of key names', (value) => Array.isArray(value) && value.every(parseKeys)],
  signal: SIGNAL,
  foreground: BOOLEAN,
  highlight: either(FUNCTION, oneOf(false)),
  suggest: either(BOOLEAN, FUNCTION),
  ...LINE_RULES,
};
