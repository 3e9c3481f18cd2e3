import { characterOf } from '../keys/names.js';
import { backspaceTo } from '../text/scripts.js';
import { indexFrom } from '../text/strings.js';
import { entry, recall } from './history.js';
import type { Change, Command, Context, EditorState, Search } from './state.js';

/** Searches for the query in the current line from `search.offset`, and then in history. */
function seek(state: EditorState, { history }: Context, search: Search): Change {
  const { query, direction, origin } = search;
  if (!query) return { search: { ...search, failed: false } };
  for (let back = state.back; back >= 0 && back <= history.length; back -= direction) {
    const text = entry(origin, history, back);
    const here = back === state.back;
    if (!here && text === search.found) continue;
    const edge = direction < 0 ? text.length : 0;
    const offset = indexFrom(text, query, here ? search.offset : edge, direction);
    if (offset < 0) continue;
    const { undo, escaped } = origin;
    const line = { text, undo, escaped, back, ...recall(origin, history, back) };
    return { ...line, cursor: offset, search: { ...search, offset, found: text, failed: false } };
  }
  // Readline leaves the cursor at the start of the line when a backward search fails.
  return {
    search: { ...search, offset: direction < 0 ? 0 : state.text.length, failed: true },
    effect: 'bell',
  };
}

const searchHistory =
  (way: number): Command =>
  (state, context) => {
    const { search, cursor, lastQuery } = state;
    const direction = context.count < 0 ? -way : way;
    if (!search) return { search: { query: '', direction, failed: false, offset: cursor, origin: state } };
    if (direction !== search.direction) return seek(state, context, { ...search, direction, offset: cursor });
    if (!search.query) return seek(state, context, { ...search, query: lastQuery });
    return seek(state, context, { ...search, offset: search.offset + direction });
  };

export const extendQuery =
  (text: string): Command =>
  (state, context) =>
    seek(state, context, { ...state.search!, query: state.search!.query + text });

/** Ends the search, and keeps the line that it found. */
export function endSearch(state: EditorState): EditorState {
  const { search } = state;
  if (!search) return state;
  return { ...state, cursor: search.offset, search: null, lastQuery: search.query || state.lastQuery };
}

export const searchPrompt = ({ failed, direction, query }: Search): string =>
  `(${failed ? 'failed ' : ''}${direction < 0 ? 'reverse-' : ''}i-search)\`${query}': `;

export const searchCommands = {
  'reverse-search-history': searchHistory(-1),
  'forward-search-history': searchHistory(1),
} satisfies Record<string, Command>;

/** The commands that act differently during a search. Any other command ends the search and then runs. */
export const whileSearching: Record<string, Command> = {
  ...searchCommands,
  'self-insert': (state, context) => extendQuery(characterOf(context.key) ?? '')(state, context),
  'backward-delete-char': (state, context) => {
    const search = state.search!;
    const query = search.query.slice(0, backspaceTo(search.query, search.query.length));
    const offset = search.failed ? state.cursor : search.offset;
    return search.query !== '' && seek(state, context, { ...search, query, offset });
  },
  abort: ({ search }) => ({ ...search!.origin, argument: null, last: null, effect: null }),
};
