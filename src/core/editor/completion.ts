import { nextBoundary } from '../text/graphemes.js';
import { replace } from './edits.js';
import type { Candidate, Change, Command, CompletionMode, EditorState, Menu } from './state.js';

function commonPrefix(items: readonly Candidate[], ignoreCase?: boolean): string {
  const fold = (text: string) => (ignoreCase ? text.toLowerCase() : text);
  const first = items[0]!.text;
  let end = 0;
  while (end < first.length) {
    const next = nextBoundary(first, end);
    const grapheme = first.slice(end, next);
    if (!items.every(({ text }) => fold(text.slice(end, nextBoundary(text, end))) === fold(grapheme))) break;
    end = next;
  }
  return first.slice(0, end);
}

function cycle(state: EditorState, menu: Menu, step: number): Change {
  const { length } = menu.items;
  const selected = (Math.max(menu.selected, step < 0 ? 0 : -1) + step + length) % length;
  const change = replace(state, menu.from, state.cursor, menu.items[selected]!.text);
  return { ...change, menu: { ...menu, selected, listed: true } };
}

/** Inserts the only match. If its suffix is already after the cursor, the suffix is not added twice. */
function insertOnlyMatch(
  state: EditorState,
  from: number,
  { text, suffix: own = ' ' }: Candidate,
  addSuffix: boolean,
): Change {
  const suffix = addSuffix ? own : '';
  const present = state.text.startsWith(suffix, state.cursor) ? suffix.length : 0;
  return replace(state, from, state.cursor + present, text + suffix);
}

/** Applies a completer's candidates to the text between `from` and the cursor. */
export const offer =
  (
    from: number,
    items: readonly Candidate[],
    mode: CompletionMode,
    addSuffix: boolean,
    ignoreCase?: boolean,
  ): Command =>
  (state) => {
    const [first] = items;
    if (!first) return false;
    const menu = { from, items, listed: true, selected: -1 };
    if (mode === 'list') return { menu };
    if (items.length === 1) return insertOnlyMatch(state, from, first, addSuffix);
    if (mode !== 'complete') return cycle(state, menu, mode === 'next' ? 1 : -1);
    const prefix = commonPrefix(items, ignoreCase);
    if (prefix.length <= state.cursor - from) return { menu };
    return { ...replace(state, from, state.cursor, prefix), menu: { ...menu, listed: false } };
  };

const step =
  (mode: CompletionMode): Command =>
  (state) => {
    const { menu } = state;
    if (!menu) return { effect: mode };
    if (mode === 'list' || (mode === 'complete' && !menu.listed)) return { menu: { ...menu, listed: true } };
    return cycle(state, menu, mode === 'previous' ? -1 : 1);
  };

export const completionCommands = {
  complete: step('complete'),
  'possible-completions': step('list'),
  'menu-complete': step('next'),
  'menu-complete-backward': step('previous'),
} satisfies Record<string, Command>;
