import type { Candidate } from '../editor/state.js';
import { clamp, clean } from '../text/strings.js';
import { isNotBlank, skip } from '../text/words.js';
import type { Completer, Completions } from './read-types.js';

/** The most completions that are offered at once. */
const MAX_ITEMS = 10_000;

function toCandidate(item: string | Candidate): Candidate {
  const { text, display = text, suffix = ' ' } = typeof item === 'string' ? { text: item } : (item ?? {});
  if (typeof text !== 'string')
    throw new TypeError('a completion must be a string, or an object with `text`');
  return { text: clean(text), display: clean(display).replace(/[\n\t]/g, ' '), suffix: clean(suffix) };
}

/** Asks a completer, and calls `answer` or `fail`: at once if it is synchronous, and never once `signal` aborts. */
export function askCompleter(
  complete: Completer,
  { text, cursor }: { text: string; cursor: number },
  signal: AbortSignal,
  answer: (from: number, items: Candidate[]) => void,
  fail: (error: unknown) => void,
): void {
  const start = skip(text, cursor, -1, isNotBlank);
  const word = text.slice(start, cursor);
  const failed = (error: unknown) => signal.aborted || fail(error);
  const answered = (result: Completions) => {
    if (signal.aborted) return;
    const exact =
      result && 'items' in Object(result) ? (result as Extract<Completions, { from: number }>) : undefined;
    const list = exact?.items ?? result ?? [];
    if (!Array.isArray(list)) throw new TypeError('a completer must return an array, or `{ from, items }`');
    const items = list.map(toCandidate).filter((item) => exact || item.text.startsWith(word));
    const distinct = [...new Map(items.map((item) => [item.text, item])).values()];
    if (distinct.length > MAX_ITEMS) throw new RangeError(`more than ${MAX_ITEMS} matches`);
    answer(clamp(exact?.from ?? start, 0, cursor), distinct);
  };
  try {
    const result = complete(word, { text, cursor, signal });
    if ('then' in Object(result)) Promise.resolve(result).then(answered).catch(failed);
    else answered(result as Completions);
  } catch (error) {
    failed(error);
  }
}
