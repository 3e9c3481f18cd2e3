import { toCandidate } from '../../core/reads/ask-completer.js';
import type { Completer, CompletionContext, Completions } from '../../core/reads/read-types.js';
import { startsWith } from '../../core/text/strings.js';
import { escapeArg, splitArgs } from './args.js';

/**
 * Quotes a value so that `splitArgs` reads it back unchanged: inside `quote` if a quote is open, or else with
 * backslashes.
 */
const quoteValue = (value: string, quote: string) =>
  quote ? quote + value.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) : escapeArg(value);

/** Calls `complete` with the unquoted argument at the cursor, and quotes the candidates that it returns. */
export function completeArgument(complete: Completer, context: CompletionContext): ReturnType<Completer> {
  const { text, cursor, ignoreCase } = context;
  const { args, unclosed } = splitArgs(text.slice(0, cursor));
  const argument = args.at(-1)?.end === cursor ? args.at(-1) : undefined;
  const typed = argument?.value ?? '';
  const quote = text[unclosed] ?? '';
  const isClosed = !!quote && text[cursor] === quote;

  function answer(result: Completions): Completions {
    if (!Array.isArray(result)) return result;
    const all = result.map(toCandidate);
    const matches = all.filter((item) => startsWith(item.text, typed, ignoreCase));
    // The candidates may still match the end of the word, as in `--city=New`.
    if (!matches.length) return quote ? [] : all.map((item) => ({ ...item, text: escapeArg(item.text) }));
    const items = matches.map((item) => {
      const { text, suffix } = item;
      const isWhole = suffix === ' ';
      if (isClosed) return { ...item, text: quoteValue(text, quote), suffix: isWhole ? quote : suffix };
      return { ...item, text: quoteValue(text, quote) + (isWhole ? quote : '') };
    });
    return { from: argument?.start ?? cursor, items };
  }

  const result = complete(typed, context);
  return 'then' in Object(result) ? Promise.resolve(result).then(answer) : answer(result as Completions);
}
