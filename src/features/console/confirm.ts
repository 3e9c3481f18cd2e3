import { BOOLEAN, check, checkOptions, STRING } from '../../core/store/checks.js';
import type { Terminal } from '../../core/store/types.js';
import { ask, createQuestion, QUESTION_RULES, type QuestionOptions } from './question.js';

/** The options of `confirm`. */
export interface ConfirmOptions<Cancel = never> extends QuestionOptions<Cancel> {
  /** The answer when the user only presses Enter. @default false */
  default?: boolean | undefined;
  /** The word for yes. The user may type any prefix of it, in upper or lower case. @default 'yes' */
  yes?: string | undefined;
  /** The word for no. @default 'no' */
  no?: string | undefined;
}

const RULES = { default: BOOLEAN, yes: STRING, no: STRING, ...QUESTION_RULES };

/**
 * Asks a yes-or-no question, and repeats it until the answer is valid. It runs in the foreground, so it shows
 * even while the `onLine` prompt is open. The end of input counts as no.
 *
 * @example
 * ```ts
 * if (await confirm(terminal, 'Delete 3 files?')) await deleteFiles();
 * ```
 */
export function confirm<const Cancel = never>(
  terminal: Terminal,
  question: string,
  options: ConfirmOptions<Cancel> = {},
): Promise<boolean | NoInfer<Cancel>> {
  check('question', question, STRING);
  const { default: defaultAnswer = false, yes = 'yes', no = 'no', signal } = checkOptions(options, RULES);
  const initial = (word: string, isDefault: boolean) => {
    const [first = ''] = word;
    return isDefault ? first.toUpperCase() : first.toLowerCase();
  };
  const isCancellable = 'cancelValue' in options;
  const prompt = `${question} [${initial(yes, defaultAnswer)}/${initial(no, !defaultAnswer)}] `;
  const asking = { prompt, question: createQuestion(options), retries: true, isCancellable };
  return terminal.foreground(
    async (own): Promise<boolean | Cancel> => {
      for (;;) {
        const { text, reason } = await ask(own, asking);
        if (reason === 'exit' && isCancellable) return options.cancelValue as Cancel;
        const answer = text.trim().toLowerCase();
        if (reason === 'eof' || !answer) return reason !== 'eof' && defaultAnswer;
        const [isYes, isNo] = [yes, no].map((word) => word.toLowerCase().startsWith(answer));
        if (isYes !== isNo) return isYes!;
      }
    },
    { signal },
  );
}
