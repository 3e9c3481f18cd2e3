import { addSpan, expandTabs, parseSpans, plainSpans, type Span, spanText } from '../screen/style/spans.js';
import type { InputState } from './read-types.js';

/**
 * The line with the app's highlighting. If the highlighter throws or changes the text, its result is ignored.
 */
export function highlighted(
  text: string,
  input: Pick<InputState, 'secret'>,
  highlight?: ((text: string) => string) | false,
): Span[] {
  try {
    const spans = highlight && !input.secret && parseSpans(highlight(text));
    if (spans && spanText(spans) === text) return spans;
  } catch {
    // Tokenisers often throw on half-typed input. Show the line without colours.
  }
  return plainSpans(text);
}

/** The prompt and the line as they are drawn, with a continuation prompt after each newline of the line. */
export function entrySpans(
  { prompt, continuationPrompt }: Pick<InputState, 'prompt' | 'continuationPrompt'>,
  line: readonly Span[],
): Span[] {
  const spans = parseSpans(prompt);
  const continuation = parseSpans(`\n${continuationPrompt}`);
  for (const { text, style } of line) {
    (continuationPrompt ? text.split('\n') : [text]).forEach((part, index) => {
      if (index) spans.push(...continuation);
      addSpan(spans, part, style);
    });
  }
  return expandTabs(spans);
}
