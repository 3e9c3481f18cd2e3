import { createStore } from 'zustand/vanilla';
import { isAbort, messageOf } from '../reads/errors.js';
import { type KeyHost, WAITING_FOR_KEY } from '../reads/key-read.js';
import { type LineHost, LineRead } from '../reads/line-read.js';
import { IDLE } from '../reads/line-view.js';
import { Loop } from '../reads/loop.js';
import { ReadQueue } from '../reads/queue.js';
import { Router } from '../reads/router.js';
import { clean } from '../text/strings.js';
import { HistoryList } from './history-list.js';
import { inputMethods } from './input-methods.js';
import { StoreDisplay } from './line-display.js';
import { logMethods } from './log-methods.js';
import { DEFAULTS } from './options.js';
import { Output } from './output.js';
import { PORT, type TerminalPort } from './port.js';
import { readMethods } from './read-methods.js';
import { containSubscribers, createReporter } from './reporter.js';
import { type Layer, type Options, Settings } from './settings.js';
import type { KeyHandler, Terminal, TerminalState } from './types.js';

/** Makes the parts of a terminal that no one has set options on yet, and hands each what it needs of the others. */
export function wireTerminal(cols = DEFAULTS.cols, rows = DEFAULTS.rows): TerminalPort {
  const settings = new Settings(applyOptions);
  const output: Output = new Output(
    {
      hasPrompt: () => !!queue.current?.line?.hasPrompt,
      onChange: () => store.setState({ ...store.getState(), output: output.snapshot() }, true),
      ring: () => reporter.ring(),
    },
    cols,
    rows,
  );
  const store = createStore<TerminalState>(() => ({
    ...IDLE,
    history: [],
    output: output.snapshot(),
    status: [],
    locked: false,
    bells: 0,
  }));
  const reporter = createReporter(store, settings);
  containSubscribers(store, reporter);
  const history = new HistoryList(store, settings, reporter.report);
  const display = new StoreDisplay(store, output);
  const queue = new ReadQueue({ onIdle: () => store.setState(IDLE), ring: reporter.ring });
  const isLocked = () => store.getState().locked;
  const interrupt = () => loop.interrupt();
  const router = new Router(queue, { settings, isLocked, interrupt });

  const lineHost: LineHost = {
    settings,
    history,
    display,
    reporter,
    interrupt,
    memory: {},
    callHandler: (handler, key) => (handler as KeyHandler)(terminal, key),
  };
  const keyHost: KeyHost = {
    awaitKey: () => store.setState({ input: WAITING_FOR_KEY, message: '' }),
    unread: (deliver) => queue.unread(deliver),
  };
  const readParts = { queue, lineHost, keyHost };

  const loop: Loop = new Loop(queue, {
    isWanted: () => !!(settings.options.onLine || settings.options.prompts),
    createPrompt: (finish, draft) =>
      new LineRead(lineHost, { prompt: loopPrompt, options: {}, retries: true, draft }, finish),
    handle({ text, reason }, signal) {
      const { onLine, onEof } = settings.options;
      return reason === 'eof' ? onEof?.() : onLine?.(text, { terminal: scoped(signal), signal });
    },
    showError,
    beginProgram: () => output.beginProgram(),
    showInterrupt: () => output.interject('^C', false),
    unlock: () => isLocked() && store.setState({ locked: false }),
  });

  function loopPrompt(): string {
    const { prompt } = settings.options;
    return typeof prompt === 'string' ? prompt : String(reporter.attempt(prompt) ?? '');
  }

  /** The terminal as a handler or a program gets it: the same, but its reads end with `signal`. */
  const scoped = (signal: AbortSignal): Terminal => ({ ...terminal, ...readMethods(readParts, signal) });

  /** Prints what a handler or a program threw, and reports it. Being aborted is no error. */
  function showError(error: unknown, signal: AbortSignal): void {
    if (signal.aborted && isAbort(error)) return;
    const message = clean(messageOf(error));
    if (!signal.aborted) output.interject(`\x1b[31m${message}`, true);
    reporter.report(error);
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
    loop.configure();
    queue.current?.line?.refresh();
  }

  const terminal: Terminal = {
    store,
    ...readMethods(readParts),
    ...logMethods(output, store),
    ...inputMethods(router, history, store),
  };
  const port: TerminalPort = {
    ...reporter,
    terminal,
    store,
    output,
    log: output.screen,
    send: router,
    get state() {
      return store.getState();
    },
    get options() {
      return settings.options;
    },
    get line() {
      return queue.current?.line;
    },
    get recenters() {
      return display.recenters;
    },
    configure: (owner, layer) => settings.set(owner, layer),
    open: (request) => queue.open(request),
    createLine: (request, finish) => new LineRead(lineHost, request, finish),
    awaitKey: keyHost.awaitKey,
    closeReads: () => queue.close(),
    runProgram(program, signal) {
      const end = output.beginProgram();
      const stop = () => end(true);
      signal.addEventListener('abort', stop);
      const settle = (stopped: boolean) => {
        signal.removeEventListener('abort', stop);
        if (!signal.aborted) end(stopped);
      };
      new Promise((resolve) => resolve(program(scoped(signal), signal))).then(
        () => settle(false),
        (error) => {
          settle(true);
          showError(error, signal);
        },
      );
    },
  };
  Object.assign(terminal, { [PORT]: port });
  return port;
}
