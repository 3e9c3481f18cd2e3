// The rules for the options that need no screen. `useReadline` shares them.
import { tableOf } from '../reads/key-tables.js';
import { BOOLEAN, FUNCTION, integer, OBJECT, type Rule, STRING } from './checks.js';
import type { Keymap } from './types.js';

export const EDITING_RULES = {
  keymap: ['an object of keys and commands', (value) => OBJECT[1](value) && !!tableOf(value as Keymap)],
  complete: FUNCTION,
  completionList: BOOLEAN,
  completionSuffix: BOOLEAN,
  completionIgnoreCase: BOOLEAN,
  wordSeparators: STRING,
} satisfies Record<string, Rule>;

export const HISTORY_RULES = {
  historySize: integer(0, 1_000_000),
  historyUnique: BOOLEAN,
  persistHistory: STRING,
  defaultHistory: ['a list of strings', (value) => Array.isArray(value) && value.every(STRING[1])],
} satisfies Record<string, Rule>;
