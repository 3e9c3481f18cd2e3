import { replace } from '../../core/editor/edits.js';
import { saveKill } from '../../core/editor/kill.js';
import { type Change, type EditorState, ordered } from '../../core/editor/state.js';
import { nextBoundary, previousBoundary } from '../../core/text/graphemes.js';
import { lineEnd, lineStart } from '../../core/text/strings.js';
import { skip } from '../../core/text/words.js';
import { alongLine, firstNonBlank, isLineEnd, isSpace, linesAway } from './entry-lines.js';
import type { ViCommand } from './grammar.js';
import { textObject } from './text-objects.js';
import { MOTIONS, type MotionContext } from './vi-motions.js';
import { viOf, withVi } from './vi-state.js';

/** The text that an operator acts on. With `lines`, it extends to whole lines. */
export interface Region {
  readonly from: number;
  readonly to: number;
  readonly lines: boolean;
}

const isInIndent = (text: string, at: number) => firstNonBlank(text, at) >= at;

/**
 * Vim's rule for exclusive motions: a region that ends at the start of a line excludes the newline, and
 * becomes whole lines if it starts in the indent.
 */
function exclusive(text: string, from: number, to: number): Region {
  const stopsAtLineStart = to > from && lineStart(text, to) === to;
  return stopsAtLineStart ? { from, to: to - 1, lines: isInIndent(text, from) } : { from, to, lines: false };
}

export function regionOf(context: MotionContext, { operator, key, argument }: ViCommand): Region | undefined {
  const { text, cursor, count } = context;
  if (key === operator) {
    const to = linesAway(text, cursor, count - 1);
    return count > 1 && to <= cursor ? undefined : { from: cursor, to: Math.max(cursor, to), lines: true };
  }
  if (key === 'i' || key === 'a') {
    const extent = textObject(text, cursor, count, key === 'a', argument);
    return extent && exclusive(text, ...extent);
  }
  const target = MOTIONS[key]?.(context);
  if (!target || target.short) return undefined;
  const [from, to] = ordered(cursor, target.to);
  if (!target.kind) return exclusive(text, from, to);
  const lines = target.kind === 'lines';
  return { from, to: lines || isLineEnd(text, to) ? to : nextBoundary(text, to), lines };
}

function saveKilled(state: EditorState, killed: string, lines: boolean): EditorState {
  if (!killed && !lines) return state;
  return withVi(
    { ...state, ...saveKill({ ...state, last: null }, killed), last: null },
    { killedLines: lines ? killed : undefined },
  );
}

/**
 * Whether the operator takes whole lines. Deleting from one line's indent to another line's end leaves no
 * blank line.
 */
function takesLines(text: string, { from, to, lines }: Region, operator: string): boolean {
  const spansLines = operator === 'd' && lineEnd(text, from) < to;
  return lines || (spansLines && isInIndent(text, from) && isLineEnd(text, skip(text, to, 1, isSpace)));
}

/** Deletes, changes or yanks. For a change, the cursor is left where typing starts. */
export function operate(state: EditorState, operator: string, region: Region): EditorState {
  const { text } = state;
  const lines = takesLines(text, region, operator);
  const from = lines ? lineStart(text, region.from) : region.from;
  const to = lines ? lineEnd(text, region.to) : region.to;
  const saved = saveKilled(state, text.slice(from, to), lines);
  if (operator === 'y') return { ...saved, cursor: region.from };
  if (operator === 'c' || !lines) return { ...saved, ...replace(state, from, to, '') };
  const change =
    to < text.length ? replace(state, from, to + 1, '') : replace(state, Math.max(0, from - 1), to, '');
  return { ...saved, ...change, cursor: firstNonBlank(change.text ?? text, change.cursor!) };
}

/**
 * Inserts the newest kill after or before the cursor. In a multi-line entry, killed lines are inserted as
 * whole lines.
 */
export function put(
  state: EditorState,
  after: boolean,
  count: number,
  multiline: boolean,
): Change | undefined {
  const { text, cursor, kills, killIndex } = state;
  const killed = kills[killIndex];
  if (killed === undefined) return undefined;
  if (multiline && killed === viOf(state).killedLines) {
    const at = after ? lineEnd(text, cursor) : lineStart(text, cursor);
    const change = replace(state, at, at, (after ? `\n${killed}` : `${killed}\n`).repeat(count));
    return { ...change, cursor: firstNonBlank(change.text!, after ? at + 1 : at) };
  }
  const at = after ? alongLine(text, cursor, 1) : cursor;
  const change = replace(state, at, at, killed.repeat(count));
  return {
    ...change,
    cursor: killed.includes('\n') ? at : previousBoundary(change.text ?? text, change.cursor!),
  };
}
