import { type CommandName, checkCommand } from '../editor/commands.js';
import { compileKeymap, type KeyTable } from '../keys/keymap.js';
import { parseKeys } from '../keys/names.js';
import type { KeyHandler, Keymap, LineOptions, ReadOptions, TerminalOptions } from './types.js';

/** The most UTF-16 units in a line, and in type-ahead. */
export const MAX_LINE = 2 ** 21;

export const DEFAULTS = {
  cols: 80,
  rows: 24,
  scrollback: 10_000,
  convertEol: true,
  historySize: 100,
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

/** What a value must be, in words and as a test. */
export type Rule = readonly [accepted: string, test: (value: unknown) => boolean];

const typed = (type: string): Rule => [`a ${type}`, (value) => typeof value === type];
export const STRING = typed('string');
const BOOLEAN = typed('boolean');
export const FUNCTION = typed('function');

export const integer = (low: number, high: number): Rule => [
  `a whole number from ${low} to ${high}`,
  (value) => Number.isInteger(value) && (value as number) >= low && (value as number) <= high,
];
export const oneOf = (...values: unknown[]): Rule => [
  values.map((value) => JSON.stringify(value)).join(' or '),
  (value) => values.includes(value),
];
const either = (a: Rule, b: Rule): Rule => [`${a[0]} or ${b[0]}`, (value) => a[1](value) || b[1](value)];

export function check(name: string, value: unknown, [accepted, test]: Rule): void {
  if (test(value)) return;
  const got =
    typeof value === 'string' ? JSON.stringify(value) : Object(value) === value ? typeof value : value;
  throw new TypeError(`${name} must be ${accepted}; got ${String(got)}.`);
}

export type Binding = CommandName | KeyHandler | null;
const compiled = /* @__PURE__ */ new WeakMap<Keymap, KeyTable<Binding>>();

/** A keymap ready for lookup. Throws on an unknown key or command. */
export function tableOf(keymap: Keymap): KeyTable<Binding> {
  if (!compiled.has(keymap)) {
    for (const binding of Object.values(keymap)) {
      if (binding != null && typeof binding !== 'function') checkCommand(binding);
    }
    compiled.set(keymap, compileKeymap(keymap));
  }
  return compiled.get(keymap)!;
}

const OBJECT: Rule = ['an object', (value) => typeof value === 'object' && value !== null];
const OFFSET = integer(0, MAX_LINE);
export const SIGNAL: Rule = ['an AbortSignal', (value) => 'aborted' in Object(value)];

const LINE_RULES: Record<keyof LineOptions, Rule> = {
  keymap: ['an object of keys and commands', (value) => OBJECT[1](value) && !!tableOf(value as Keymap)],
  complete: FUNCTION,
  completionList: BOOLEAN,
  completionSuffix: BOOLEAN,
  wordSeparators: STRING,
  multiline: either(BOOLEAN, FUNCTION),
  continuationPrompt: STRING,
  maxLength: OFFSET,
  submitPastedLines: BOOLEAN,
  ime: BOOLEAN,
  onIdle: FUNCTION,
  idleDelay: integer(1, 86_400_000),
};

export const TERMINAL_RULES: Record<keyof TerminalOptions, Rule> = {
  cols: integer(1, 2000),
  rows: integer(1, 1000),
  scrollback: integer(0, 1_000_000),
  convertEol: BOOLEAN,
  historySize: integer(0, 1_000_000),
  historyUnique: BOOLEAN,
  persistHistory: STRING,
  bell: either(oneOf('visual', 'audible', 'none'), FUNCTION),
  onLine: FUNCTION,
  onEof: FUNCTION,
  prompt: either(STRING, FUNCTION),
  greeting: STRING,
  onError: FUNCTION,
  ...LINE_RULES,
};

export const READ_RULES: Record<keyof ReadOptions, Rule> = {
  initial: STRING,
  cursor: either(OFFSET, oneOf('extension')),
  mark: either(OFFSET, oneOf(null)),
  secret: BOOLEAN,
  mask: either(STRING, BOOLEAN),
  history: BOOLEAN,
  exitKeys: ['an array of key names', (value) => Array.isArray(value) && value.every(parseKeys)],
  signal: SIGNAL,
  ...LINE_RULES,
};

/** Throws on the first option that is unknown or wrong. Returns those that are not `undefined`. */
export function checkOptions<Options extends object>(options: Options, rules: Record<string, Rule>): Options {
  check('options', options, OBJECT);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(`Unknown option "${name}". The options are ${Object.keys(rules).join(', ')}.`);
    }
    check(name, value, rules[name]!);
  }
  return Object.fromEntries(given) as Options;
}
