import { BOOLEAN, check, checkOptions, SIGNAL, STRING } from '../store/checks.js';
import type { Terminal } from '../store/types.js';
import { ANY, ask } from './question.js';

export interface ConfirmOptions<Cancel = never> {
  /** What Enter alone answers. @default false */
  default?: boolean | undefined;
  /** The word for yes. Any start of it will do, in either case. @default 'yes' */
  yes?: string | undefined;
  /** @default 'no' */
  no?: string | undefined;
  /** What Escape resolves to. Without it, Escape only clears what has been typed. */
  cancelValue?: Cancel;
  signal?: AbortSignal | undefined;
}

const RULES = { default: BOOLEAN, yes: STRING, no: STRING, cancelValue: ANY, signal: SIGNAL };

/** Asks a question in the foreground until it is answered yes or no. The end of input is a no. */
export function confirm<const Cancel = never>(
  terminal: Terminal,
  question: string,
  options: ConfirmOptions<Cancel> = {},
): Promise<boolean | NoInfer<Cancel>> {
  check('question', question, STRING);
  const { default: usual = false, yes = 'yes', no = 'no', signal } = checkOptions(options, RULES);
  const initial = (word: string, isUsual: boolean) => {
    const [first = ''] = word;
    return isUsual ? first.toUpperCase() : first.toLowerCase();
  };
  const isCancellable = 'cancelValue' in options;
  const prompt = `${question} [${initial(yes, usual)}/${initial(no, !usual)}] `;
  return terminal.foreground(
    async (own): Promise<boolean | Cancel> => {
      for (;;) {
        const { text, reason } = await ask(own, { prompt, retries: true, isCancellable });
        if (reason === 'exit' && isCancellable) return options.cancelValue as Cancel;
        const answer = text.trim().toLowerCase();
        if (reason === 'eof' || !answer) return reason !== 'eof' && usual;
        const [isYes, isNo] = [yes, no].map((word) => word.toLowerCase().startsWith(answer));
        if (isYes !== isNo) return isYes!;
      }
    },
    { signal },
  );
}
