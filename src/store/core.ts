import { createStore, type StoreApi } from 'zustand/vanilla';
import type { EditorState } from '../editor/state.js';
import { History } from './history.js';
import { Loop } from './loop.js';
import { Output } from './output.js';
import { IDLE, Reads } from './reads.js';
import { type Layer, type Options, Settings } from './settings.js';
import type { Terminal, TerminalState } from './types.js';

/** The parts of one terminal. Views and adapters reach them through `coreOf`; programs never do. */
export class Core {
  readonly store: StoreApi<TerminalState>;
  readonly settings: Settings = new Settings((before, added) => this.#apply(before, added));
  readonly output: Output;
  readonly history: History = new History(this);
  readonly reads: Reads = new Reads(this);
  readonly loop: Loop = new Loop(this);
  /** What the editor carries from one read to the next. */
  memory: Partial<EditorState> = {};
  /** How many times a command has asked for the one-line window to be recentred. */
  recenters = 0;
  terminal!: Terminal;

  constructor(cols: number, rows: number) {
    this.output = new Output(this, cols, rows);
    const output = this.output.snapshot();
    this.store = createStore<TerminalState>(() => ({
      ...IDLE,
      history: [],
      output,
      status: [],
      locked: false,
      bells: 0,
    }));
  }

  get options(): Options {
    return this.settings.options;
  }

  get state(): TerminalState {
    return this.store.getState();
  }

  ring(message?: string): void {
    const { bell } = this.options;
    this.store.setState({ bells: this.state.bells + 1, ...(message && { message }) });
    if (typeof bell === 'function') this.attempt(bell);
  }

  report(error: unknown): void {
    try {
      (this.options.onError ?? console.error)(error);
    } catch (thrown) {
      console.error(thrown);
    }
  }

  /** Calls the user's code. If it throws, the error is reported and the result is `undefined`. */
  attempt<Result>(call: () => Result): Result | undefined {
    try {
      return call();
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  #apply(before: Options, added?: Layer): void {
    const { options, output } = this;
    const { screen } = output;
    screen.convertEol = options.convertEol;
    if (screen.scrollback.limit !== options.scrollback) output.setScrollback(options.scrollback);
    const cols = options.cols === before.cols ? screen.cols : options.cols;
    output.resize(cols, options.rows === before.rows ? screen.rows : options.rows);
    this.history.configure(before);
    if (added?.options.greeting) output.println(added.options.greeting);
    this.loop.configure();
    this.reads.current?.refresh?.();
  }
}

export const CORE = Symbol('core');

export function coreOf(terminal: Terminal): Core {
  const core = (terminal as { [CORE]?: Core } | null)?.[CORE];
  if (!core) throw new TypeError('terminal must be the result of createTerminal().');
  return core;
}
