import { createStore } from 'zustand/vanilla';
import { HistoryList } from '../reads/history-list.js';
import { type KeyHost, WAITING_FOR_KEY } from '../reads/key-read.js';
import type { LineHost } from '../reads/line-host.js';
import { LineRead } from '../reads/line-read.js';
import { IDLE } from '../reads/line-view.js';
import type { Loop } from '../reads/loop.js';
import { LINE } from '../reads/open-line.js';
import { OwnLine } from '../reads/own-line.js';
import { ReadQueue, type Request } from '../reads/queue.js';
import { Router } from '../reads/router.js';
import { inputMethods } from './input-methods.js';
import { StoreDisplay } from './line-display.js';
import { logMethods } from './log-methods.js';
import { createLoop } from './loop-host.js';
import { DEFAULTS, MAX_SCROLLBACK } from './options.js';
import { Output } from './output.js';
import { PORT, SCOPE, type TerminalPort } from './port.js';
import { Programs } from './programs.js';
import { readMethods } from './read-methods.js';
import { createReporter } from './reporter.js';
import { type Layer, type Options, Settings } from './settings.js';
import { withGuardedSubscribe } from './subscribe.js';
import type { KeyHandler, Terminal, TerminalOptions, TerminalState } from './types.js';

/** Makes the parts of a terminal that no one has set options on yet, and hands each what it needs of the others. */
export function wireTerminal({
  cols = DEFAULTS.cols,
  rows = DEFAULTS.rows,
  transcript = false,
}: TerminalOptions): TerminalPort {
  const scrollback = transcript ? MAX_SCROLLBACK : DEFAULTS.scrollback;
  const settings = new Settings({ ...DEFAULTS, transcript, scrollback }, applyOptions);
  const output: Output = new Output(
    {
      hasPrompt: () => !!queue.current?.line?.prompt,
      promptsUnderJob: () => loop.isBusy && loop.isPrompting,
      onChange: () => store.setState({ ...store.getState(), output: output.snapshot() }, true),
      ring: () => reporter.ring(),
    },
    { cols, rows, transcript, scrollback },
  );
  const plainStore = createStore<TerminalState>(() => ({
    ...IDLE,
    history: [],
    output: output.snapshot(),
    status: [],
    live: [],
    busy: false,
    queued: [],
    menu: null,
    question: null,
    locked: false,
    bells: 0,
  }));
  const reporter = createReporter(plainStore, settings);
  const store = withGuardedSubscribe(plainStore, reporter);
  const history = new HistoryList(store, settings, reporter.report);
  const display = new StoreDisplay(store, output);
  const queue: ReadQueue = new ReadQueue({
    onIdle: () => store.setState(IDLE),
    onLeft: () => loop.advance(),
    ring: reporter.ring,
    allowsDraft: () => loop.promptsWhileBusy,
    isDrafting: () =>
      own.isInProgress ||
      (own.isOpen && !!store.getState().input?.searching) ||
      settings.owners.some((view) => view.commitComposition),
    showQuestion: (question) => question === store.getState().question || store.setState({ question }),
  });
  const isLocked = () => store.getState().locked;
  const interrupt = () => loop.interrupt();
  const router = new Router(queue, { settings, isLocked, interrupt });

  const own = new OwnLine(() => (loop.isPrompting ? queue.current?.line : undefined));
  const lineHost: LineHost = {
    settings,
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
    addHistory: (line) => history.add(line),
    loop: () => loop,
  });
  const readParts = { open, programs, lineHost, keyHost };

  const loop: Loop = createLoop({ queue, store, settings, output, programs, lineHost, own });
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

  /** A view that is mounted again does not greet again. */
  const greeted = new Set<string>();

  function applyOptions(before: Options, added?: Layer): void {
    output.configure(settings.options, before);
    history.configure(before);
    const greeting = added?.options.greeting;
    if (greeting && !greeted.has(greeting)) {
      greeted.add(greeting);
      output.println(greeting);
    }
    loop.advance();
    queue.current?.line?.refresh();
  }

  const terminal: Terminal = {
    store,
    submit: programs.submit,
    ...readMethods(readParts),
    ...logMethods(output, store),
    ...inputMethods(router, history, store, settings),
  };
  const port: TerminalPort = {
    ...reporter,
    terminal,
    store,
    output,
    log: output.log,
    send: router,
    get state() {
      return store.getState();
    },
    get options() {
      return settings.options;
    },
    get views() {
      return settings.owners;
    },
    get aside() {
      return queue.aside;
    },
    get line() {
      return queue.current?.line;
    },
    configure: (owner, layer) => settings.set(owner, layer),
    open: (request) => queue.open(request),
    createLine: (request, finish) => new LineRead(lineHost, request, finish),
    awaitKey: keyHost.awaitKey,
    closeReads: () => queue.close(),
    programs,
    own,
    remote: undefined,
    screen: output.screen,
  };
  Object.assign(terminal, { [PORT]: port, [LINE]: () => port.line });
  return port;
}
