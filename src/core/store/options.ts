import { parseKeys } from '../keys/names.js';
import { MAX_LINE } from '../reads/type-ahead.js';
import { BOOLEAN, either, FUNCTION, integer, oneOf, type Rule, SIGNAL, STRING } from './checks.js';
import { EDITING_RULES, HISTORY_RULES } from './editing-options.js';
import { OUTPUT_RULES } from './output-options.js';
import type { LineOptions, ReadOptions, TerminalOptions } from './types.js';

const OFFSET = integer(0, MAX_LINE);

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
  ...OUTPUT_RULES,
  ...HISTORY_RULES,
  onLine: FUNCTION,
  whileBusy: oneOf('wait', 'edit'),
  onEof: FUNCTION,
  prompt: either(STRING, FUNCTION),
  ...LINE_RULES,
};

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
