import type { Candidate } from '../editor/state.js';
import { clamp, clean, startsWith } from '../text/strings.js';
import { isNotBlank, skip } from '../text/words.js';
import type { Completer, CompletionContext, Completions } from './read-types.js';

/** The longest end of a word that is tried alone. */
const MAX_STEM = 200;
/** A word may start after punctuation, without a space before it, as in `count(name` or `t.name`. */
const AFTER_CODE = /[([{,=]|[.;:|&<>+*"'`](?=.)/;
/** The letters of the scripts that put no spaces around a mention or a command, as in `你好@max`. */
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;
/** Emoji, and punctuation such as `、` and `“`. */
const AFTER_SYMBOL = /(?![ -~])(?:[\p{P}\p{S}]|\ufe0f)(?=.)/u;
const INNER_START = /* @__PURE__ */ (() =>
  new RegExp(
    `${AFTER_CODE.source}|${AFTER_SYMBOL.source}|${UNSPACED.source}(?!${UNSPACED.source}|$)`,
    'gu',
  ))();

const oneLine = (text: string) => clean(text).replace(/[\n\t]/g, ' ');

export function toCandidate(item: string | Candidate): Candidate & { display: string; suffix: string } {
  const {
    text,
    display = text,
    suffix = ' ',
    description,
  }: Candidate = typeof item === 'string' ? { text: item } : (item ?? {});
  if (typeof text !== 'string')
    throw new TypeError('a completion must be a string, or an object with `text`');
  return {
    text: clean(text),
    display: oneLine(display),
    suffix: clean(suffix),
    ...(description && { description: oneLine(String(description)) }),
  };
}

/** The items that start with the word, or else with the longest end of it that any do, and how long that is. */
function matching(
  items: Candidate[],
  word: string,
  ignoreCase?: boolean,
): [length: number, items: Candidate[]] {
  const ends = Array.from(word.slice(-MAX_STEM).matchAll(INNER_START), ({ 0: match, index, input }) =>
    input.slice(index + match.length),
  );
  for (const stem of [word, ...ends]) {
    const matches = items.filter(({ text }) => startsWith(text, stem, ignoreCase));
    if (matches.length) return [stem.length, matches];
  }
  return [0, []];
}

/** Gets the items for the text from `from` to the cursor. `isList` says that the completer gave a plain list. */
export type Answer = (from: number, items: readonly Candidate[], isList: boolean) => void;

/** Asks a completer, and calls `answer` or `fail`: at once if it is synchronous, and never once `signal` aborts. */
export function askCompleter(
  complete: Completer,
  context: CompletionContext,
  answer: Answer,
  fail: (error: unknown) => void,
): void {
  const { text, cursor, signal, ignoreCase } = context;
  const word = text.slice(skip(text, cursor, -1, isNotBlank), cursor);
  const failed = (error: unknown) => signal.aborted || fail(error);
  const answered = (result: Completions) => {
    if (signal.aborted) return;
    const exact =
      result && 'items' in Object(result) ? (result as Extract<Completions, { from: number }>) : undefined;
    const list = exact?.items ?? result ?? [];
    if (!Array.isArray(list)) throw new TypeError('a completer must return an array, or `{ from, items }`');
    const all = list.map(toCandidate);
    const [length, items] = exact ? [word.length, all] : matching(all, word, ignoreCase);
    const distinct = [...new Map(items.map((item) => [item.text, item])).values()];
    answer(clamp(exact?.from ?? cursor - length, 0, cursor), distinct, !exact);
  };
  try {
    const result = complete(word, context);
    if ('then' in Object(result)) Promise.resolve(result).then(answered).catch(failed);
    else answered(result as Completions);
  } catch (error) {
    failed(error);
  }
}
