import { CLOSES, codeBefore, EXTENDS, SPECIAL, segment, traits, units } from './code-points.js';

/**
 * How many UTF-16 units of context the segmenter gets. The number is even, so that flag letters stay paired.
 */
const CONTEXT = 32;
const answers = /* @__PURE__ */ new Map<string, boolean>();

/** Whether the code point at `offset` continues the grapheme that starts at `start`. */
export function continues(text: string, start: number, offset: number): boolean {
  if (isCertainBreak(text, offset)) return false;
  const code = text.codePointAt(offset)!;
  const before = codeBefore(text, offset);
  const own = traits(code);
  // A combining character joins anything except a control character. Non-ASCII controls are `SPECIAL` without
  // `EXTENDS`.
  if (own & EXTENDS && (traits(before) & (SPECIAL | EXTENDS)) !== SPECIAL) return before > 31;
  const probe = text.slice(Math.max(start, offset - CONTEXT), offset + units(code));
  let answer = answers.get(probe);
  if (answer === undefined) {
    const last = probe.length - units(code);
    // Avoid `containing()`: at a lead surrogate, JavaScriptCore returns the previous segment.
    answer = [...segment(probe)].at(-1)!.index < last;
    if (answers.size > 4096) answers.clear();
    answers.set([...probe].join(''), answer); // a copy: a slice would keep all of `text` alive
  }
  return answer;
}

/** The end of the grapheme that starts at `start`. */
export function nextBoundary(text: string, start: number): number {
  if (start >= text.length) return text.length;
  let end = start;
  do end += units(text.codePointAt(end)!);
  while (end < text.length && continues(text, start, end));
  return end;
}

/**
 * Whether there is a grapheme break here regardless of context: a plain character after a plain character or
 * a finished emoji.
 */
function isCertainBreak(text: string, offset: number): boolean {
  const before = traits(codeBefore(text, offset)) & (SPECIAL | CLOSES);
  return !(traits(text.codePointAt(offset)!) & SPECIAL) && before !== SPECIAL;
}

/** Yields the grapheme boundaries before `offset`, nearest first. Each part of the text is read only once. */
export function* boundariesBefore(text: string, offset: number): Generator<number, undefined> {
  for (let end = Math.min(offset, text.length); end > 0; ) {
    let start = end - 1;
    while (start > 0 && !isCertainBreak(text, start)) start--;
    const found = [];
    for (let at = start; at < end; at = nextBoundary(text, at)) found.push(at);
    yield* found.reverse();
    end = start;
  }
}

/** The last grapheme boundary before `offset`. */
export const previousBoundary = (text: string, offset: number): number =>
  boundariesBefore(text, offset).next().value ?? 0;

/** Returns `offset` if it is a grapheme boundary, or else the next boundary. */
export function snap(text: string, offset: number): number {
  if (offset <= 0) return 0;
  return offset >= text.length ? text.length : nextBoundary(text, previousBoundary(text, offset));
}

export function countGraphemes(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at = nextBoundary(text, at)) count++;
  return count;
}

export const isOneGrapheme = (text: string): boolean => text !== '' && nextBoundary(text, 0) === text.length;
