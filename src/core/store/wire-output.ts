import { createStore } from 'zustand/vanilla';
import { Draft } from '../reads/draft.js';
import { IDLE } from '../reads/read-types.js';
import { Emitter } from './emitter.js';
import { logMethods } from './log-methods.js';
import { Output } from './output.js';
import { DEFAULTS, MAX_SCROLLBACK } from './output-options.js';
import { PORT, type ReadsPort, type TerminalPort } from './port.js';
import { createReporter } from './reporter.js';
import { type Layer, type Options, Settings } from './settings.js';
import { withGuardedSubscribe } from './subscribe.js';
import type { Terminal, TerminalOptions, TerminalState } from './types.js';

/** What the output side needs from the reads, after `addReads` has added them. */
export interface Reads extends ReadsPort {
  /** Whether the `onLine` prompt has the keyboard. */
  readonly isPrompting: boolean;
  /** Whether a handler or a foreground program is running. */
  readonly isBusy: boolean;
  /** Applies changed options. */
  configure(before: Options): void;
}

/** A port, with the parts that `addReads` builds on. */
export interface WiredPort extends TerminalPort {
  readonly output: Output;
  readonly settings: Settings;
  readonly draft: Draft;
  reads: Reads | undefined;
}

const INITIAL_STATE = {
  history: [],
  status: [],
  live: [],
  busy: false,
  queued: [],
  menu: null,
  question: null,
  locked: false,
  bells: 0,
};

/**
 * Makes the half of a terminal that prints: the store, the options and the log. That is all that a `LogView` needs, so an
 * app with only that component ships no line editor. `addReads` adds the other half.
 */
export function wireOutput({
  cols = DEFAULTS.cols,
  rows = DEFAULTS.rows,
  transcript = false,
}: TerminalOptions): WiredPort {
  const scrollback = transcript ? MAX_SCROLLBACK : DEFAULTS.scrollback;
  const settings = new Settings({ ...DEFAULTS, transcript, scrollback }, applyOptions);
  const output: Output = new Output(
    {
      hasPrompt: () => !!port.line?.prompt,
      promptsUnderJob: () => !!port.reads?.isPrompting && port.reads.isBusy,
      onChange: () => store.setState({ ...store.getState(), output: output.snapshot() }, true),
      ring: () => reporter.ring(),
    },
    { cols, rows, transcript, scrollback },
  );
  const plainStore = createStore<TerminalState>(() => ({
    ...IDLE,
    ...INITIAL_STATE,
    output: output.snapshot(),
  }));
  const reporter = createReporter(plainStore, settings);
  const store = withGuardedSubscribe(plainStore, reporter);

  /** The greetings already printed, so that a remounted view does not print its greeting again. */
  const greeted = new Set<string>();

  function applyOptions(before: Options, added?: Layer): void {
    output.configure(settings.options, before);
    const greeting = added?.options.greeting;
    if (greeting && !greeted.has(greeting)) {
      greeted.add(greeting);
      output.println(greeting);
    }
    port.reads?.configure(before);
  }

  /** The terminal's reads. Only code that has called `addReads` asks for them. */
  const reads = () => port.reads!;
  // The app never sees the terminal before `addReads` has added the remaining methods.
  const terminal = { store, ...logMethods(output, store) } as Terminal;
  const port: WiredPort = {
    ...reporter,
    terminal,
    store,
    settings,
    output,
    log: output.log,
    screen: output.screen,
    draft: new Draft(() => (port.reads?.isPrompting ? port.line : undefined)),
    reads: undefined,
    remote: undefined,
    redraws: new Emitter(),
    detaches: new Emitter(),
    overlays: new Set(),
    handlerWatchers: new Set(),
    configure: (owner, layer) => settings.set(owner, layer),
    open: (request) => reads().open(request),
    createLine: (request, finish) => reads().createLine(request, finish),
    awaitKey: () => reads().awaitKey(),
    closeReads: () => port.reads?.closeReads(),
    endSequence: () => port.reads?.endSequence(),
    get state() {
      return store.getState();
    },
    get options() {
      return settings.options;
    },
    get views() {
      return settings.owners;
    },
    get send() {
      return reads().send;
    },
    get programs() {
      return reads().programs;
    },
    get aside() {
      return port.reads?.aside;
    },
    get line() {
      return port.reads?.line;
    },
  };
  Object.assign(terminal, { [PORT]: port });
  return port;
}
