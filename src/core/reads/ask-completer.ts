import type { Candidate } from '../editor/state.js';
import { clamp, clean, startsWith } from '../text/strings.js';
import { isNotBlank, skip } from '../text/words.js';
import type { Completer, CompletionContext, Completions } from './read-types.js';

/** The maximum length of a word's suffix that is tried as a word by itself. */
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

/**
 * Finds the items that start with the word. If none does, tries ever shorter suffixes of the word. Also
 * returns the matched length.
 */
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

/**
 * Receives the items for the text between `from` and the cursor. `isList` means that the completer returned a
 * plain list.
 */
export type Answer = (from: number, items: readonly Candidate[], isList: boolean) => void;

/**
 * Calls a completer, and then `answer` or `fail`. A synchronous completer is answered synchronously. Nothing
 * is called after `signal` aborts.
 */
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
