import { joinsAbove, lineText } from '../screen/read-back.js';
import type { Log } from '../screen/screen.js';
import { addSpan, type Span, written } from '../screen/spans.js';
import { PLAIN } from '../screen/style.js';

export interface StyledLine {
  readonly spans: readonly Span[];
  /** The erased cells after its text, which may have a colour. */
  readonly tail: readonly Span[];
}

/** The lines of `getText()`, with their styles. An element stands as its text. */
export function* logicalLines(log: Log): Generator<StyledLine> {
  let spans: Span[] = [];
  for (let id = log.firstId, { lastId } = log; id <= lastId; id++) {
    const line = log.line(id);
    const own = line.embed ? [{ text: lineText(line), style: PLAIN }] : written(line.spans);
    for (const { text, style } of own) addSpan(spans, text, style);
    if (id < lastId && joinsAbove(log.line(id + 1))) continue;
    yield { spans, tail: line.embed ? [] : line.spans.slice(own.length) };
    spans = [];
  }
}
