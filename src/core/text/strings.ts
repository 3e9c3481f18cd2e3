/**
 * Converts line endings to `\n`, and removes byte-order marks and all control characters except tab and
 * newline.
 */
export const clean = (text: string): string =>
  text.replace(/\r\n?|[\u2028\u2029]/g, '\n').replace(/[\0-\x08\x0b-\x1f\x7f-\x9f\ufeff]/g, '');

const CONTROL_SEQUENCE = /\x1b\[[0-?]*[ -/]*[@-~]/;
const CONTROL_STRING = /\x1b[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)/;
const SHORT_ESCAPE = /\x1b(?:[(-+#%][0-~]|[78=>DEHMc])/;
const SEQUENCE = /* @__PURE__ */ (() =>
  new RegExp(`${CONTROL_SEQUENCE.source}|${CONTROL_STRING.source}|${SHORT_ESCAPE.source}`, 'g'))();

/** Like `clean`, but removes each escape sequence completely, instead of leaving its printable characters. */
export const cleanPasted = (text: string): string => clean(text.replace(SEQUENCE, ''));

/** A copy that shares no memory with the string that `text` was sliced from. */
export const detach = (text: string): string => ` ${text}`.slice(1);

/**
 * Returns a flat copy of a long string. V8 reads sliced, concatenated and decoded strings indirectly, which
 * takes 1.5 times as long.
 */
export const flattened = (text: string): string =>
  text.length < 256 ? text : [text[0], text.slice(1)].join('');

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

/** The single replacement that turns `before` into `after`. It starts no later than `latest`. */
export function difference(before: string, after: string, latest = Infinity) {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < Math.min(shorter, latest) && before[from] === after[from]) from++;
  let tail = 0;
  while (tail < shorter - from && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  // Never split a surrogate pair.
  if ((before.codePointAt(from - 1) ?? 0) > 0xffff) from--;
  if ((after.codePointAt(after.length - tail - 1) ?? 0) > 0xffff) tail--;
  return { from, to: before.length - tail, text: after.slice(from, after.length - tail) };
}

/**
 * Finds `wanted`, starting at `from`: forward, or backward if `sign` is negative. Returns -1 if it is not
 * found.
 */
export function indexFrom(text: string, wanted: string, from: number, sign: number): number {
  if (from < 0) return -1;
  return sign < 0 ? text.lastIndexOf(wanted, from) : text.indexOf(wanted, from);
}

export const startsWith = (text: string, start: string, ignoreCase?: boolean): boolean =>
  ignoreCase ? text.toLowerCase().startsWith(start.toLowerCase()) : text.startsWith(start);

/** A copy of a pattern with the `g` flag and without the `y` flag. */
export const globalPattern = ({ source, flags }: RegExp): RegExp =>
  new RegExp(source, `${flags.replace(/[gy]/g, '')}g`);

export const lineStart = (text: string, at: number): number => (at ? text.lastIndexOf('\n', at - 1) + 1 : 0);

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

export const leadingSpace = (line: string): string => /^[ \t]*/.exec(line)![0];
