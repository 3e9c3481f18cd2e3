import { HistoryList } from '../reads/history-list.js';
import { type KeyHost, WAITING_FOR_KEY } from '../reads/key-read.js';
import type { LineHost } from '../reads/line-host.js';
import { LineRead } from '../reads/line-read.js';
import type { Loop } from '../reads/loop.js';
import { LINE } from '../reads/open-line.js';
import { ReadQueue, type Request } from '../reads/queue.js';
import { IDLE } from '../reads/read-types.js';
import { Router } from '../reads/router.js';
import { inputMethods } from './input-methods.js';
import { keymapsInOrder } from './keymap-order.js';
import { StoreDisplay } from './line-display.js';
import type { logMethods } from './log-methods.js';
import { createLoop } from './loop-host.js';
import { portOf, SCOPE, type TerminalPort } from './port.js';
import { Programs } from './programs.js';
import { readMethods } from './read-methods.js';
import type { KeyHandler, Terminal, TerminalOptions } from './types.js';
import { type Reads, type WiredPort, wireOutput } from './wire-output.js';

/** Gives a terminal its second half: reads, the line editor, history and the `onLine` loop. A second call does nothing. */
export function addReads(terminal: Terminal): void {
  const port = portOf(terminal) as WiredPort;
  port.reads ??= createReads(port);
}

/** Creates a complete terminal, with no options applied yet. */
export function wireTerminal(options: TerminalOptions): TerminalPort {
  const port = wireOutput(options);
  addReads(port.terminal);
  return port;
}

function createReads(port: WiredPort): Reads {
  const { terminal, store, settings, output, draft, report, attempt, ring } = port;
  const reporter = { report, attempt, ring };
  const keySettings: LineHost['settings'] = {
    get options() {
      return settings.options;
    },
    tables: (view, ofRead) => keymapsInOrder(settings, view, ofRead),
  };
  const history = new HistoryList(store, settings, reporter.report);
  const display = new StoreDisplay(store, output);
  const queue: ReadQueue = new ReadQueue({
    onIdle: () => store.setState(IDLE),
    onLeft: () => loop.advance(),
    ring: reporter.ring,
    allowsDraft: () => loop.promptsWhileBusy,
    isDrafting: () =>
      draft.isInProgress ||
      (draft.isOpen && !!store.getState().input?.searching) ||
      settings.owners.some((view) => view.commitComposition),
    showQuestion: (question) => question === store.getState().question || store.setState({ question }),
  });
  const isLocked = () => store.getState().locked;
  const interrupt = () => loop.interrupt();
  const router = new Router(queue, { settings: keySettings, isLocked, interrupt });

  const lineHost: LineHost = {
    settings: keySettings,
    history,
    display,
    reporter,
    interrupt,
    memory: {},
    resume: () => queue.advance(),
    pickerFor: (view) => (view ?? settings.owners.find(({ picker }) => picker))?.picker,
    callHandler: (handler, key) => router.asKeyHandler(() => (handler as KeyHandler)(terminalForKeys(), key)),
  };
  /** A key handler may insert text after an `await`. While a question waits, that text belongs in the draft too. */
  const terminalForKeys = (): Terminal =>
    queue.isQuestionWaiting
      ? {
          ...terminal,
          press: (...keys) => router.asKeyHandler(() => terminal.press(...keys)),
          insert: (text) => router.asKeyHandler(() => terminal.insert(text)),
        }
      : terminal;
  const keyHost: KeyHost = {
    awaitKey: () => store.setState({ input: WAITING_FOR_KEY, message: '' }),
    unread: (deliver) => queue.unread(deliver),
  };
  const scoped = (signal: AbortSignal): Terminal => ({
    ...terminal,
    ...readMethods(readParts, signal),
    ...{ [SCOPE]: signal },
  });
  const programs = new Programs({
    settings,
    output,
    reporter,
    scoped,
    watchers: port.handlerWatchers,
    addHistory: (line) => history.add(line),
    loop: () => loop,
  });
  const readParts = { open, programs, lineHost, keyHost };

  const loop: Loop = createLoop({ queue, store, settings, output, programs, lineHost, draft });
  let hasWarned = false;

  function open<Result>(request: Request<Result>): void {
    const isOver = request.signals?.some((signal) => signal?.aborted);
    if (loop.isIdle && !isOver && !hasWarned) {
      hasWarned = true;
      console.warn(
        'A read is waiting behind the prompt of onLine. Pass { foreground: true } to ask at once.',
      );
    }
    queue.open(request);
  }

  Object.assign(terminal, {
    submit: programs.submit,
    ...readMethods(readParts),
    ...inputMethods(router, history, store, settings),
    [LINE]: () => port.line,
  } satisfies Omit<Terminal, 'store' | keyof ReturnType<typeof logMethods>> & { [LINE]: unknown });

  return {
    send: router,
    programs,
    open: (request) => queue.open(request),
    createLine: (request, finish) => new LineRead(lineHost, request, finish),
    awaitKey: keyHost.awaitKey,
    closeReads: () => queue.close(),
    endSequence: () => router.endSequence(),
    configure(before) {
      history.configure(before);
      loop.advance();
      queue.current?.line?.refresh();
    },
    get line() {
      return queue.current?.line;
    },
    get aside() {
      return queue.aside;
    },
    get isPrompting() {
      return loop.isPrompting;
    },
    get isBusy() {
      return loop.isBusy;
    },
  };
}
