import type { Range } from '../../core/screen/lines/place.js';
import { comparePlaces, earlier, later } from '../../core/screen/lines/place.js';
import { readText } from '../../core/screen/lines/read-lines.js';
import type { Log } from '../../core/screen/log.js';
import { endOfRow } from '../../core/screen/rows/row.js';
import { stripAnsi } from '../../core/screen/style/spans.js';
import type { TerminalPort } from '../../core/store/port.js';
import { element } from './element.js';
import type { View } from './view.js';

const FIRST_DELAY = 100;
const INTERVAL = 700;
/** The most rows in one announcement. */
const MAX_ROWS = 20;

/**
 * The mounted live regions of each log. Only the first announces, so that two views do not say everything
 * twice.
 */
const regions = /* @__PURE__ */ new WeakMap<Log, object[]>();

function waitingQuestionText({ aside }: TerminalPort): string {
  if (!aside?.question) return '';
  return stripAnsi([aside.prompt, ...aside.question.choices(), aside.question.hint].join('\n'));
}

/** Returns a function that lists the lines not yet announced. It leaves out what the user typed. */
function createLogAnnouncer(port: TerminalPort, log: Log): () => string[] {
  let next = log.start;
  let announced = { question: '', rest: '', message: '', completions: '' };
  return () => {
    const { input, message, menu } = port.state;
    const row = log.row(log.cursorId);
    // Limit the lines as well as the rows, because any number of folded lines may lie between two rows.
    const top = later(log.row(log.cursorId - MAX_ROWS).start, { line: row.start.line - MAX_ROWS, offset: 0 });
    const from = later(earlier(next, row.start), top);
    const { echoed } = port.output;
    const isEchoed = echoed && comparePlaces(echoed[1], from) > 0 && comparePlaces(echoed[1], row.start) <= 0;
    const ranges: Range[] = isEchoed
      ? [
          [from, echoed[0]],
          [echoed[1], row.start],
        ]
      : [[from, row.start]];
    const newLines = ranges.flatMap((range) => readText(log, range).split('\n'));
    const now = {
      question: waitingQuestionText(port),
      rest: readText(log, [row.start, endOfRow(row)]) + stripAnsi(input?.prompt ?? ''),
      message,
      completions: stripAnsi(
        menu?.lines[menu.current] ?? input?.completions.slice(0, MAX_ROWS).join(' ') ?? '',
      ),
    };
    const changed = (['question', 'rest', 'message', 'completions'] as const).filter(
      (part) => now[part] !== announced[part],
    );
    next = row.start;
    announced = now;
    return [...newLines, ...changed.map((part) => now[part])].filter((line) => line.trim());
  };
}

/**
 * Announces new output to screen readers through a polite, throttled live region. `drawsText` means that the
 * view renders the log as DOM text. Returns a function that stops.
 */
export function announce(
  { port, log }: Pick<View, 'port' | 'log'>,
  region: HTMLElement,
  drawsText?: boolean,
): () => void {
  const others = regions.get(log) ?? [];
  regions.set(log, drawsText ? [region, ...others] : [...others, region]);
  const ofLog = createLogAnnouncer(port, log);
  let remote: TerminalPort['remote'];
  let ofRemote: (() => string[]) | undefined;
  function followRemote() {
    if (remote !== port.remote) ofRemote = port.remote?.createAnnouncer();
    remote = port.remote;
  }
  function linesToAnnounce() {
    const lines = ofLog();
    return ofRemote ? [...ofRemote().slice(-MAX_ROWS), port.state.message].filter(Boolean) : lines;
  }
  followRemote();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastAt = -INTERVAL;
  const speak = () => {
    timer = undefined;
    const lines = linesToAnnounce();
    // Without layout, as in tests, no screen reader is listening, and a second copy of the text would make
    // queries ambiguous.
    if (regions.get(log)![0] !== region || (drawsText && !region.getClientRects().length)) return;
    if (!lines.length) return;
    lastAt = performance.now();
    region.replaceChildren(...lines.map((line) => element(region.ownerDocument, 'span', '', {}, line)));
  };
  const schedule = () => {
    timer ??= setTimeout(speak, Math.max(FIRST_DELAY, lastAt + INTERVAL - performance.now()));
  };
  const unsubscribe = port.store.subscribe(({ output, message, input, menu, question }, before) => {
    followRemote();
    if (
      output !== before.output ||
      question !== before.question ||
      message ||
      menu ||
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
      log,
      regions.get(log)!.filter((other) => other !== region),
    );
  };
}
