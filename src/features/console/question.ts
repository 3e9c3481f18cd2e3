import type { LineRequest } from '../../core/reads/line-host.js';
import type { Question } from '../../core/reads/question-state.js';
import type { ReadResult } from '../../core/reads/read-types.js';
import { MAX_LINE } from '../../core/reads/type-ahead.js';
import { type Rule, SIGNAL, STRING } from '../../core/store/checks.js';
import { portOf, scopeOf } from '../../core/store/port.js';
import type { Keymap, Terminal } from '../../core/store/types.js';

/**
 * Escape clears the typed text. If there is no text, the page gets the key. It never acts as the Alt prefix.
 */
const ESCAPE_KEYS: Keymap[] = [
  { Escape: (terminal) => terminal.store.getState().buffer.text !== '' && terminal.setLine('') },
  { Escape: null },
];

/** Questions do not use the terminal's history, completion or multi-line input. */
const OPTIONS = { history: false, multiline: false, maxLength: MAX_LINE, complete: () => [] };

const ANY: Rule = ['anything', () => true];

/** The options that `select` and `confirm` share. */
export interface QuestionOptions<Cancel> {
  /**
   * The value that the promise resolves to when the user presses Escape. Without it, Escape only clears the
   * typed text.
   */
  cancelValue?: Cancel;
  /**
   * The hint under a question that waits because the user is writing a draft, with `whileBusy: 'edit'`.
   * @default 'Press Shift-Tab or tap here to answer.'
   */
  waitingLabel?: string | undefined;
  /** Aborting it removes the question, and the promise rejects with an `AbortError`. */
  signal?: AbortSignal | undefined;
}

export const QUESTION_RULES = { cancelValue: ANY, waitingLabel: STRING, signal: SIGNAL };

export const createQuestion = (
  { waitingLabel = 'Press Shift-Tab or tap here to answer.' }: QuestionOptions<unknown>,
  choices: Question['choices'] = () => [],
): Question => ({ hint: waitingLabel, choices });

interface QuestionRequest extends Pick<LineRequest, 'onShow' | 'onPick' | 'retries'> {
  readonly question: Question;
  readonly prompt: string;
  readonly keymap?: Keymap;
  /** Whether Escape ends the question, with the reason `exit`. */
  readonly isCancellable: boolean;
  readonly submitPastedLines?: false;
}

/** Reads the answer to a question. Type-ahead never counts as an answer. */
export function ask(
  terminal: Terminal,
  { prompt, keymap, submitPastedLines, isCancellable, ...rest }: QuestionRequest,
): Promise<Pick<ReadResult, 'text' | 'reason'>> {
  const port = portOf(terminal);
  const options = {
    ...OPTIONS,
    ...(submitPastedLines === false && { submitPastedLines }),
    exitKeys: isCancellable ? ['Escape'] : [],
    keymap: { Tab: null, 'Shift-Tab': null, ...keymap },
  };
  const request = { ...rest, prompt: () => prompt, options, ownKeys: ESCAPE_KEYS };
  return new Promise((resolve, reject) =>
    port.open({
      create: (finish) => port.createLine(request, finish),
      resolve,
      reject,
      atEnd: { text: '', reason: 'eof' },
      signals: [scopeOf(terminal)],
    }),
  );
}
