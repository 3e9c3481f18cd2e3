import type { Suggester } from '../../../../core/reads/read-types.js';
import { portOf, type TerminalPort } from '../../../../core/store/port.js';
import type { KeyHandler, Keymap } from '../../../../core/store/types.js';
import { clean } from '../../../../core/text/strings.js';

const fromHistory: Suggester = (text, history) =>
  history.findLast((line) => line.startsWith(text) && line !== text);

/**
 * The rest of the suggested line. There is a suggestion only while the cursor is at the end of a normal line.
 */
export function suggestionFor(
  { state, line: read }: TerminalPort,
  ofView: boolean | Suggester | undefined,
): string {
  const { buffer, input, history } = state;
  const suggest = read?.opening.suggest ?? ofView;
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
    return ''; // a suggestion is optional, so an error must not stop typing
  }
}

/** The keys that accept a suggestion. If no suggestion is shown, they do their usual job. */
export function suggestionKeys(suggest: boolean | Suggester | undefined): Keymap {
  const take: KeyHandler = (terminal) => {
    const rest = suggestionFor(portOf(terminal), suggest);
    return rest !== '' && terminal.insert(rest);
  };
  return { ArrowRight: take, End: take, 'Ctrl-f': take, 'Ctrl-e': take };
}
