import { characterOf } from '../keys/names.js';
import { nextBoundary, previousBoundary } from '../text/graphemes.js';
import { lineStart } from '../text/strings.js';
import { byGraphemes, byWords, skip, type WordTest } from '../text/words.js';
import { insert, replace } from './edits.js';
import { type Command, ordered, selection } from './state.js';

const transposeChars: Command = (state, { count }) => {
  const { text, cursor } = state;
  const atEnd = cursor === text.length;
  const middle = atEnd ? previousBoundary(text, cursor) : cursor;
  if (!middle) return false;
  if (!count || (count < 0 && !atEnd)) return {};
  const from = previousBoundary(text, middle);
  const to = byGraphemes(text, middle, atEnd ? 1 : count);
  const change = replace(state, from, to, text.slice(middle, to) + text.slice(from, middle));
  return { ...change, undo: { ...change.undo!, cursor: middle } };
};

const transposeWords: Command = (state, { count, isWord }) => {
  const { text } = state;
  if (!count) return {};
  const secondEnd = byWords(text, state.cursor, count, isWord);
  const second = byWords(text, secondEnd, -1, isWord);
  const first = byWords(text, second, -count, isWord);
  const firstEnd = byWords(text, first, 1, isWord);
  if (first === second || second < firstEnd) return false;
  const swapped = text.slice(second, secondEnd) + text.slice(firstEnd, second) + text.slice(first, firstEnd);
  return replace(state, first, secondEnd, swapped);
};

const changeCase =
  (convert: (text: string, isWord: WordTest) => string): Command =>
  (state, { count, isWord }) => {
    const [from, to] = ordered(state.cursor, byWords(state.text, state.cursor, count, isWord));
    return replace(state, from, to, convert(state.text.slice(from, to), isWord));
  };

function capitalize(text: string, isWord: WordTest): string {
  let result = '';
  for (let at = 0; at < text.length; ) {
    const start = skip(text, at, 1, (grapheme) => !isWord(grapheme));
    const second = nextBoundary(text, start);
    const end = skip(text, second, 1, isWord);
    result +=
      text.slice(at, start) + text.slice(start, second).toUpperCase() + text.slice(second, end).toLowerCase();
    at = end;
  }
  return result;
}

const newline: Command = (state, { indent }) =>
  insert(state, `\n${indent?.(state.text.slice(0, selection(state)[0])) ?? ''}`);

const acceptLine: Command = (state, context) => {
  const { multiline, indent } = context;
  const { text } = state;
  const end = text.length;
  if (multiline === true && text.endsWith('\\')) {
    const start = `\n${indent?.(text.slice(0, -1)) ?? ''}`;
    return { ...replace(state, end - 1, end, start), escaped: [...state.escaped, end - 1] };
  }
  return typeof multiline === 'function' && !multiline(text) ? newline(state, context) : { effect: 'accept' };
};

const selfInsert: Command = (state, { key, count, indent, indentOn }) => {
  const char = characterOf(key);
  if (char === undefined) return false;
  const typed = char.repeat(Math.max(0, count));
  if (!typed || !indent || !indentOn?.includes(char)) return insert(state, typed);
  const [from, to] = selection(state);
  const start = lineStart(state.text, from);
  if (state.text.slice(start, from).trim()) return insert(state, typed);
  return replace(state, start, to, indent(state.text.slice(0, from) + char) + typed);
};

export const typingCommands = {
  'self-insert': selfInsert,
  'tab-insert': (state, { count }) => insert(state, '\t'.repeat(Math.max(0, count))),
  'insert-newline': (state, context) => (context.multiline ? newline(state, context) : { effect: 'accept' }),
  'insert-comment': (state) => ({ ...replace(state, 0, 0, '#'), effect: 'accept' }),
  'accept-line': acceptLine,
  'accept-with-backslash': (state, context) =>
    context.multiline === true ? { effect: 'accept' } : acceptLine(state, context),
  ignore: () => ({}),
  'transpose-chars': transposeChars,
  'transpose-chars-or-forward': (state, context) =>
    state.cursor ? transposeChars(state, context) : { cursor: nextBoundary(state.text, 0) },
  'transpose-words': transposeWords,
  'upcase-word': changeCase((text) => text.toUpperCase()),
  'downcase-word': changeCase((text) => text.toLowerCase()),
  'capitalize-word': changeCase(capitalize),
  'show-character-code': ({ text, cursor }) => {
    const char = text.slice(cursor, nextBoundary(text, cursor));
    const hex = (part: string) => `U+${part.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
    return char !== '' && { message: `${JSON.stringify(char)} ${[...char].map(hex).join(' ')}` };
  },
} satisfies Record<string, Command>;
