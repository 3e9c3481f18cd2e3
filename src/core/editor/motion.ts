import { indexFrom, lineEnd, lineStart } from '../text/strings.js';
import { byGraphemes, byWords } from '../text/words.js';
import { type Command, type Context, type EditorState, reversed, selection } from './state.js';

const forwardChar: Command = (state, { count }) => {
  if (state.anchor !== null) return { cursor: selection(state)[count < 0 ? 0 : 1] };
  const cursor = byGraphemes(state.text, state.cursor, count);
  return (cursor !== state.cursor || !count) && { cursor };
};
const forwardWord: Command = ({ text, cursor }, { count, isWord }) => ({
  cursor: byWords(text, cursor, count, isWord),
});

export const startOfLine = ({ text, cursor }: EditorState, { byLine }: Context): number =>
  byLine ? lineStart(text, cursor) : 0;
export const endOfLine = ({ text, cursor }: EditorState, { byLine }: Context): number =>
  byLine ? lineEnd(text, cursor) : text.length;
const toStart: Command = (state, context) => ({ cursor: startOfLine(state, context) });
const toEnd: Command = (state, context) => ({ cursor: endOfLine(state, context) });

const selecting =
  (move: Command): Command =>
  (state, context) => ({
    ...move({ ...state, anchor: null }, context),
    anchor: state.anchor ?? state.cursor,
  });

const characterSearch: Command = (_, { count }) => ({ last: { kind: 'character-search', count } });

/** The second step of `character-search`: moves to the `count`th occurrence of `char` from the cursor. */
export const findCharacter =
  (char: string, count: number): Command =>
  ({ text, cursor }) => {
    let at = cursor;
    for (let left = Math.abs(count); left > 0; left--) {
      const next = indexFrom(text, char, at + Math.sign(count), count);
      if (next < 0) return { cursor: at, effect: 'bell' };
      at = next;
    }
    return { cursor: at };
  };

export const motionCommands = {
  'forward-char': forwardChar,
  'backward-char': reversed(forwardChar),
  'forward-word': forwardWord,
  'backward-word': reversed(forwardWord),
  'beginning-of-line': toStart,
  'end-of-line': toEnd,
  'character-search': characterSearch,
  'character-search-backward': reversed(characterSearch),
  'select-forward-char': selecting(forwardChar),
  'select-backward-char': selecting(reversed(forwardChar)),
  'select-forward-word': selecting(forwardWord),
  'select-backward-word': selecting(reversed(forwardWord)),
  'select-to-beginning': selecting(toStart),
  'select-to-end': selecting(toEnd),
  'select-all': ({ text }) => ({ anchor: 0, cursor: text.length }),
  'set-mark': ({ text, cursor, argument }, { count }) =>
    argument ? count >= 0 && count <= text.length && { mark: count } : { mark: cursor },
  'goto-mark': ({ mark }) => mark !== null && { cursor: mark },
  // Readline's mark starts at the beginning of the line.
  'exchange-point-and-mark': ({ mark, cursor }) => ({ cursor: mark ?? 0, mark: cursor }),
} satisfies Record<string, Command>;
