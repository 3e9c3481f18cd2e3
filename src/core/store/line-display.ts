import { entrySpans, highlighted } from '../reads/entry.js';
import type { LineDisplay } from '../reads/line-host.js';
import type { OpeningOptions, ReadView } from '../reads/read-types.js';
import { plainSpans } from '../screen/style/spans.js';
import type { Output } from './output.js';
import type { TerminalStore } from './types.js';

type LineOutput = Pick<Output, 'printed' | 'echo' | 'clearScreen'>;

/** Shows the line being read in the store, and moves it to the log when it ends. */
export class StoreDisplay implements LineDisplay {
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
    this.#store.setState(view);
  }

  echo({ input, buffer }: ReadView, suffix: string, highlight: OpeningOptions['highlight']): void {
    const line = highlighted(buffer.text, input!, highlight);
    this.#output.echo(entrySpans(input!, [...line, ...plainSpans(suffix)]));
  }

  clear(): void {
    this.#output.clearScreen();
  }
}
