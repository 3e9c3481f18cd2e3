import type { KeyHandler, Keymap, TerminalState } from '../../../store/types.js';
import { clean } from '../../../text/strings.js';

/** Returns a whole line that starts with `text`, or nothing. */
export type Suggester = (text: string, history: readonly string[]) => string | null | undefined;

const fromHistory: Suggester = (text, history) =>
  history.findLast((line) => line.startsWith(text) && line !== text);

/** The rest of the suggested line, while the cursor is at the end of an ordinary one. */
export function suggestionFor(
  { buffer, input, history }: TerminalState,
  suggest: boolean | Suggester | undefined,
): string {
  const { text, cursor } = buffer;
  if (!suggest || !text || cursor < text.length || !input) return '';
  if (
    input.mode === 'command' ||
    input.secret ||
    input.searching ||
    input.anchor !== null ||
    input.completions.length
  )
    return '';
  try {
    const line = (suggest === true ? fromHistory : suggest)(text, history);
    return line?.startsWith(text) ? clean(line.slice(text.length)) : '';
  } catch {
    return ''; // a suggestion is a nicety: typing goes on without it
  }
}

/** The keys that take a suggestion. With none shown they decline, and do what they usually do. */
export function suggestionKeys(suggest: boolean | Suggester): Keymap {
  const take: KeyHandler = (terminal) => {
    const rest = suggestionFor(terminal.store.getState(), suggest);
    return rest !== '' && terminal.insert(rest);
  };
  return { ArrowRight: take, End: take, 'Ctrl-f': take, 'Ctrl-e': take };
}
