import { nextBoundary, previousBoundary } from '../../core/text/graphemes.js';
import { lineEnd, lineStart } from '../../core/text/strings.js';
import {
  alongLine,
  atColumn,
  BLANK,
  firstNonBlank,
  graphemeAt,
  isLineEnd,
  kindAt,
  linesAway,
  onCharacter,
} from './entry-lines.js';
import { matchingBracket } from './text-objects.js';
import { nextWord, previousWord, wordEnd } from './word-moves.js';

/** A search for a character in the line: `f`, `F`, `t` or `T`. */
export interface CharacterSearch {
  readonly key: string;
  readonly char: string;
}

export interface MotionContext {
  readonly text: string;
  readonly cursor: number;
  readonly count: number;
  /** The operator that this motion is for, or ''. */
  readonly operator: string;
  /** The column that vertical moves try to keep. */
  readonly column: number;
  readonly search: CharacterSearch | undefined;
}

export interface Target {
  readonly to: number;
  /** Whether an operator includes the character at the end of the motion, or takes whole lines. */
  readonly kind?: 'inclusive' | 'lines';
  /** Whether the motion could only be done partly. The cursor still moves, but an operator does nothing. */
  readonly short?: boolean;
}

/** Returns `undefined` if the motion is not possible. */
type Motion = (context: MotionContext) => Target | undefined;

const forwardWord =
  (big: boolean): Motion =>
  (context) => {
    const { text, cursor, count, operator } = context;
    // `cw` leaves the blanks after a word.
    if (operator === 'c' && kindAt(text, cursor, big) !== BLANK) return toWordEnd(big, true)(context);
    let to = cursor;
    for (let left = count; left > 0 && to < text.length; left--)
      to = nextWord(text, to, big, !!operator && left === 1);
    return { to };
  };

const toWordEnd =
  (big: boolean, stay = false): Motion =>
  ({ text, cursor, count }) => {
    let to = cursor;
    for (let done = 0; done < count && to < text.length; done++) to = wordEnd(text, to, big, stay && !done);
    return { to, kind: 'inclusive' };
  };

const backwardWord =
  (big: boolean): Motion =>
  ({ text, cursor, count }) => {
    let to = cursor;
    let done = 0;
    for (; done < count && to > 0; done++) to = previousWord(text, to, big);
    // Reaching the start of the entry before the count runs out is not a failure.
    return { to, short: !done };
  };

const byLines =
  (sign: number): Motion =>
  ({ text, cursor, count, column }) => {
    const start = linesAway(text, cursor, sign * count);
    return start === lineStart(text, cursor)
      ? undefined
      : { to: atColumn(text, start, column), kind: 'lines' };
  };

/**
 * Finds the target of `f`, `F`, `t` or `T`. A repeated `t` skips the character that the cursor is already
 * next to.
 */
function findCharacter(
  { text, cursor, count }: MotionContext,
  { key, char }: CharacterSearch,
  repeats: boolean,
): Target | undefined {
  const sign = key === 'f' || key === 't' ? 1 : -1;
  const stopsBefore = key === 't' || key === 'T';
  let at = repeats && stopsBefore && count === 1 ? alongLine(text, cursor, sign) : cursor;
  for (let left = count; left > 0; ) {
    const next = alongLine(text, at, sign);
    if (next === at || isLineEnd(text, next)) return undefined;
    at = next;
    if (graphemeAt(text, at).normalize() === char.normalize()) left--;
  }
  if (sign < 0) return { to: stopsBefore ? nextBoundary(text, at) : at };
  return { to: stopsBefore ? previousBoundary(text, at) : at, kind: 'inclusive' };
}

const OPPOSITE: Record<string, string> = { f: 'F', F: 'f', t: 'T', T: 't' };
const toCharacter: Motion = (context) => findCharacter(context, context.search!, false);

export const MOTIONS: Record<string, Motion> = {
  h: ({ text, cursor, count }) => ({ to: alongLine(text, cursor, -count) }),
  l: ({ text, cursor, count }) => ({ to: alongLine(text, cursor, count) }),
  j: byLines(1),
  k: byLines(-1),
  w: forwardWord(false),
  W: forwardWord(true),
  e: toWordEnd(false),
  E: toWordEnd(true),
  b: backwardWord(false),
  B: backwardWord(true),
  0: ({ text, cursor }) => ({ to: lineStart(text, cursor) }),
  '^': ({ text, cursor }) => ({ to: onCharacter(text, firstNonBlank(text, cursor)) }),
  '|': ({ text, cursor, count }) => ({ to: onCharacter(text, atColumn(text, cursor, count - 1)) }),
  $({ text, cursor, count }) {
    const start = linesAway(text, cursor, count - 1);
    return count > 1 && start === lineStart(text, cursor)
      ? undefined
      : { to: lineEnd(text, start), kind: 'inclusive' };
  },
  f: toCharacter,
  F: toCharacter,
  t: toCharacter,
  T: toCharacter,
  ';': (context) => context.search && findCharacter(context, context.search, true),
  ',': (context) =>
    context.search && findCharacter(context, { ...context.search, key: OPPOSITE[context.search.key]! }, true),
  '%'({ text, cursor }) {
    const to = matchingBracket(text, cursor);
    return to === undefined ? undefined : { to, kind: 'inclusive' };
  },
};
