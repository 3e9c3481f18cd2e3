import { BOOLEAN, check, checkOptions, SIGNAL, STRING } from '../store/checks.js';
import type { Terminal } from '../store/types.js';
import { ask } from './question.js';

export interface ConfirmOptions {
  /** What Enter alone answers. @default false */
  default?: boolean | undefined;
  /** The word for yes. Any start of it will do, in either case. @default 'yes' */
  yes?: string | undefined;
  /** @default 'no' */
  no?: string | undefined;
  signal?: AbortSignal | undefined;
}

const RULES = { default: BOOLEAN, yes: STRING, no: STRING, signal: SIGNAL };

/** Asks a question in the foreground until it is answered yes or no. The end of input is a no. */
export function confirm(
  terminal: Terminal,
  question: string,
  options: ConfirmOptions = {},
): Promise<boolean> {
  check('question', question, STRING);
  const { default: usual = false, yes = 'yes', no = 'no', signal } = checkOptions(options, RULES);
  const initial = (word: string, isUsual: boolean) => {
    const [first = ''] = word;
    return isUsual ? first.toUpperCase() : first.toLowerCase();
  };
  const prompt = `${question} [${initial(yes, usual)}/${initial(no, !usual)}] `;
  return terminal.foreground(
    async (own) => {
      for (;;) {
        const { text, reason } = await ask(own, { prompt, retries: true });
        const answer = text.trim().toLowerCase();
        if (reason === 'eof' || !answer) return reason !== 'eof' && usual;
        const [isYes, isNo] = [yes, no].map((word) => word.toLowerCase().startsWith(answer));
        if (isYes !== isNo) return isYes!;
      }
    },
    { signal },
  );
}
