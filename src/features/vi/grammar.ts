/** A complete vi command: `[count] [operator [count]] key [argument]`. */
export interface ViCommand {
  /** The product of the counts; `undefined` if there is none. */
  readonly count: number | undefined;
  /** `d`, `c`, `y` or ''. */
  readonly operator: string;
  readonly key: string;
  /** The character after `f` or `r`, or the name of a text object. */
  readonly argument: string;
}

const MAX_COUNT = 1_000_000;
const OPERATORS = ['d', 'c', 'y'];
export const CHARACTER_SEARCHES = ['f', 'F', 't', 'T'];

/** The operator and motion that each of these keys is short for. */
const SHORTHANDS: Record<string, readonly [operator: string, key: string]> = {
  x: ['d', 'l'],
  X: ['d', 'h'],
  D: ['d', '$'],
  s: ['c', 'l'],
  S: ['c', 'c'],
  C: ['c', '$'],
  Y: ['y', 'y'],
};

/**
 * Parses keys into a command. If the command is incomplete, returns what it needs next: a `key`, or a literal
 * `character`.
 */
export function parse(keys: readonly string[]): ViCommand | 'key' | 'character' {
  const rest = [...keys];
  let count: number | undefined;
  function takeCount() {
    let digits = '';
    while (/^\d$/.test(rest[0] ?? '') && (digits || rest[0] !== '0')) digits += rest.shift();
    if (digits) count = Math.min(MAX_COUNT, (count ?? 1) * Number(digits));
  }
  takeCount();
  const operator = OPERATORS.includes(rest[0]!) ? rest.shift()! : '';
  takeCount();
  const [key, argument = ''] = rest;
  if (key === undefined) return 'key';
  const takesCharacter = CHARACTER_SEARCHES.includes(key) || (!operator && key === 'r');
  const takesObject = operator !== '' && (key === 'i' || key === 'a');
  if (!argument && (takesCharacter || takesObject)) return takesObject ? 'key' : 'character';
  const short = operator ? undefined : SHORTHANDS[key];
  return short ? { count, operator: short[0], key: short[1], argument } : { count, operator, key, argument };
}
