import { memo, useEffect, useRef } from 'react';
import { readText } from '../screen/read.js';
import { stripAnsi } from '../screen/spans.js';
import type { Core } from '../store/core.js';
import { element } from './element.js';

const FIRST_DELAY = 100;
const INTERVAL = 700;
/** The most rows in one announcement. */
const MAX_ROWS = 20;

/** The mounted regions of each terminal. Only the first speaks, so that two views do not say everything twice. */
const regions = /* @__PURE__ */ new WeakMap<Core, object[]>();

/** Returns a function that gives the lines which a listener has not heard yet. What they typed is left out. */
function newsOf(core: Core): () => string[] {
  const { screen } = core.output;
  let next = screen.firstId;
  let heard = { rest: '', message: '', completions: '' };
  return () => {
    const { input, message } = core.state;
    const { cursorId } = screen;
    const [echoStart, echoEnd] = core.output.echoed;
    const from = Math.max(screen.firstId, Math.min(next, cursorId), cursorId - MAX_ROWS);
    const echoed = echoEnd > from && echoEnd <= cursorId;
    const ranges = echoed
      ? [
          [from, echoStart],
          [echoEnd, cursorId],
        ]
      : [[from, cursorId]];
    const said = ranges.flatMap(([start, end]) => readText(screen, start!, end! - 1).split('\n'));
    const now = {
      rest: readText(screen, cursorId, cursorId) + stripAnsi(input?.prompt ?? ''),
      message,
      completions: input?.completions.slice(0, MAX_ROWS).join(' ') ?? '',
    };
    const changed = (['rest', 'message', 'completions'] as const).filter((part) => now[part] !== heard[part]);
    next = cursorId;
    heard = now;
    return [...said, ...changed.map((part) => now[part])].filter((line) => line.trim());
  };
}

interface Props {
  core: Core;
  /** Whether the view shows the log as DOM text of its own. */
  drawsText?: boolean;
}

/** A live region that tells a screen reader of new output, politely and not too often. */
export const Announcer = /* @__PURE__ */ memo(function Announcer({ core, drawsText }: Props) {
  const ref = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const region = ref.current!;
    const others = regions.get(core) ?? [];
    regions.set(core, drawsText ? [region, ...others] : [...others, region]);
    const news = newsOf(core);
    let timer: ReturnType<typeof setTimeout> | undefined;
    let lastAt = -INTERVAL;
    const speak = () => {
      timer = undefined;
      const lines = news();
      // Without layout nobody is listening, and a second copy of the text would make test queries ambiguous.
      if (regions.get(core)![0] !== region || (drawsText && !region.getClientRects().length)) return;
      if (!lines.length) return;
      lastAt = performance.now();
      region.replaceChildren(...lines.map((line) => element('span', '', {}, line)));
    };
    const schedule = () => {
      timer ??= setTimeout(speak, Math.max(FIRST_DELAY, lastAt + INTERVAL - performance.now()));
    };
    const unsubscribe = core.store.subscribe(({ output, message, input }, before) => {
      if (
        output !== before.output ||
        message ||
        input?.completions.length ||
        input?.prompt !== before.input?.prompt
      )
        schedule();
    });
    schedule();
    return () => {
      unsubscribe();
      clearTimeout(timer);
      regions.set(
        core,
        regions.get(core)!.filter((other) => other !== region),
      );
    };
  }, [core, drawsText]);
  return <span ref={ref} className="termline-announcer" role="log" aria-live="polite" />;
});
