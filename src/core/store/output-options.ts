// The defaults of all options, and the rules of those options that need no line editor.
import { HISTORY_SIZE } from '../reads/history-list.js';
import { MAX_LINE } from '../reads/type-ahead.js';
import { BOOLEAN, either, FUNCTION, integer, oneOf, type Rule, STRING } from './checks.js';
import type { TerminalOptions } from './types.js';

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

function isEncoding(label: unknown): boolean {
  try {
    return typeof label === 'string' && !!new TextDecoder(label);
  } catch {
    return false;
  }
}

export const OUTPUT_RULES = {
  cols: integer(1, MAX_COLS),
  rows: integer(1, MAX_ROWS),
  scrollback: integer(0, MAX_SCROLLBACK),
  transcript: BOOLEAN,
  convertEol: BOOLEAN,
  wrapWords: BOOLEAN,
  encoding: ['a label that TextDecoder knows', isEncoding],
  clearKeepsScrollback: BOOLEAN,
  bell: either(oneOf('visual', 'audible', 'none'), FUNCTION),
  greeting: STRING,
  onError: FUNCTION,
} satisfies Record<string, Rule>;

/** The options of an element in the log. */
export const NODE_RULES = { rows: either(OUTPUT_RULES.rows, oneOf('auto')), text: STRING };
