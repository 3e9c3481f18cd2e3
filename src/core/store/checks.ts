/** A validation rule: a description of the accepted values, and a test for them. */
export type Rule = readonly [accepted: string, test: (value: unknown) => boolean];

const typed = (type: string): Rule => [`a ${type}`, (value) => typeof value === type];
export const STRING = /* @__PURE__ */ typed('string');
export const BOOLEAN = /* @__PURE__ */ typed('boolean');
export const FUNCTION = /* @__PURE__ */ typed('function');

export const integer = (low: number, high: number): Rule => [
  `a whole number from ${low} to ${high}`,
  (value) => Number.isInteger(value) && (value as number) >= low && (value as number) <= high,
];
export const oneOf = (...values: unknown[]): Rule => [
  values.map((value) => JSON.stringify(value)).join(' or '),
  (value) => values.includes(value),
];
export const either = (a: Rule, b: Rule): Rule => [
  `${a[0]} or ${b[0]}`,
  (value) => a[1](value) || b[1](value),
];

export const OBJECT: Rule = ['an object', (value) => typeof value === 'object' && value !== null];
export const PATTERN: Rule = ['a RegExp', (value) => typeof Object(value).source === 'string'];
export const SIGNAL: Rule = ['an AbortSignal', (value) => 'aborted' in Object(value)];

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return value.length ? 'a list' : 'an empty list';
  return Object(value) === value ? typeof value : String(value);
}

export function check(name: string, value: unknown, [accepted, test]: Rule): void {
  if (!test(value)) throw new TypeError(`${name} must be ${accepted}; got ${describe(value)}.`);
}

/** Throws on the first unknown or invalid option. Returns the options that are not `undefined`. */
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

const SCALARS = ['number', 'bigint', 'boolean'];
// Checks the tag instead of `instanceof`, which fails for a buffer from an iframe or a test sandbox.
const isBuffer = (value: unknown): value is ArrayBuffer =>
  Object.prototype.toString.call(value) === '[object ArrayBuffer]';
const BYTES: Rule = ['a string or a Uint8Array', ArrayBuffer.isView];

export const CHUNK: Rule = [
  'text or bytes',
  (value) => typeof value === 'string' || 'byteLength' in Object(value),
];

/** Converts a printable value to text or bytes. Throws for any other value. */
export function checkPrintable(data: unknown): string | Uint8Array {
  if (typeof data === 'string') return data;
  if (SCALARS.includes(typeof data)) return String(data);
  const view = (isBuffer(data) ? new Uint8Array(data) : data) as Uint8Array;
  check('What is printed', view, BYTES);
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}
