import type { LineDisplay } from '../reads/line-host.js';
import type { ReadView } from '../reads/read-types.js';
import type { Span } from '../screen/style/spans.js';
import type { Output } from './output.js';
import type { TerminalStore } from './types.js';

type LineOutput = Pick<Output, 'printed' | 'echo' | 'clearScreen'>;

/** Shows the line being read in the store, and moves it to the log when it ends. */
export class StoreDisplay implements LineDisplay {
  /** How many times a command has asked for the one-line window to be recentred. */
  recenters = 0;
  readonly #store: TerminalStore;
  readonly #output: LineOutput;

  constructor(store: TerminalStore, output: LineOutput) {
    this.#store = store;
    this.#output = output;
  }

  begin(): void {
    this.#output.printed = false;
  }

  show(view: ReadView): void {
    const { buffer } = this.#store.getState();
    const { text, cursor, mark } = view.buffer;
    const sameBuffer = buffer.text === text && buffer.cursor === cursor && buffer.mark === mark;
    this.#store.setState(sameBuffer ? { ...view, buffer } : view);
  }

  echo(entry: readonly Span[]): void {
    this.#output.echo(entry);
  }

  clear(): void {
    this.#output.clearScreen();
  }

  recenter(): void {
    this.recenters++;
  }
}
