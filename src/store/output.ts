import { printSpans } from '../screen/print.js';
import { readText } from '../screen/read.js';
import { resize } from '../screen/reflow.js';
import { Screen } from '../screen/screen.js';
import { createInterpreter } from '../screen/sequences.js';
import { expandTabs, type Span, sliceSpans, spanText } from '../screen/spans.js';
import { BLANK } from '../screen/style.js';
import { fit } from '../text/cells.js';
import type { Core } from './core.js';
import { check, type Rule } from './options.js';
import type { TerminalState } from './types.js';

/** After a chunk this long, rows copy their text instead of keeping the chunk alive. */
const LARGE_CHUNK = 1 << 16;
const BYTES: Rule = ['a string or a Uint8Array', ArrayBuffer.isView];

/** Everything that writes to the log, and tells the store when it has. */
export class Output {
  readonly screen: Screen;
  /** Whether anything has been printed since the open read began. */
  printed = false;
  /** The ids of the rows that the last entered line took: its first, and the one after its last. */
  echoed: readonly [number, number] = [0, 0];
  readonly #core: Core;
  readonly #parser;
  #decoder: TextDecoder | undefined;
  #rang = false;
  #embeds = 0;

  constructor(core: Core, cols: number, rows: number) {
    this.#core = core;
    this.screen = new Screen(cols, rows, () => {
      this.#rang = true;
    });
    this.#parser = createInterpreter(this.screen);
  }

  readonly getText = (): string => readText(this.screen, this.screen.firstId, this.screen.lastId);

  snapshot(): TerminalState['output'] {
    const { cols, rows, title } = this.screen;
    return { cols, rows, title, getText: this.getText };
  }

  print(data: string | Uint8Array, end = ''): void {
    let text = data;
    if (typeof text !== 'string') {
      check('What is printed', text, BYTES);
      this.#decoder ??= new TextDecoder();
      text = this.#decoder.decode(text, { stream: true });
    }
    if (!text && !end) return;
    this.#parser.write(text + end);
    if (text.length > LARGE_CHUNK) {
      this.screen.scrollback.seal();
      for (const row of this.screen.grid) row.release();
    }
    this.printed = true;
    this.#publish();
    if (this.#rang) {
      this.#rang = false;
      this.#core.ring();
    }
  }

  println(data: string | Uint8Array = ''): void {
    this.print(data, this.screen.convertEol ? '\n' : '\r\n');
  }

  get #rowIsUsed(): boolean {
    return this.screen.cursor.x > 0 || this.screen.row.width > 0;
  }

  /** Whether the prompt has been pushed off the cursor's row by output that has not finished its line. */
  get promptBelow(): boolean {
    return this.printed && !!this.#core.reads.current?.hasPrompt && this.#rowIsUsed;
  }

  /** Adds a finished entry to the log, where the views were showing it. */
  echo(spans: readonly Span[]): void {
    const { screen } = this;
    if (this.promptBelow) screen.newLine();
    const first = screen.cursorId;
    printSpans(screen, spans);
    screen.newLine();
    this.echoed = [first, screen.cursorId];
    this.#publish();
  }

  /** Ends a program's output with a line of ours, whatever sequence, colour or link it left open. */
  interject(text: string, ownLine: boolean): void {
    this.println(`\x18\x1b[m\x1b]8;;\x07${ownLine && this.#rowIsUsed ? '\r\n' : ''}${text}`);
  }

  /** Writes one line's worth of spans at a place, clipped to the row. With `wholeRow`, it erases the row first. */
  put(y: number, x: number, spans: readonly Span[], wholeRow = false): void {
    const { screen } = this;
    const { cursor, modes, lastCode } = screen;
    const line = expandTabs(spans);
    screen.cursor = { ...cursor, x, y };
    screen.modes = { ...modes, insert: false };
    if (wholeRow) {
      screen.row.erase(0, screen.cols, BLANK);
      screen.row.wrapped = false;
    }
    printSpans(screen, sliceSpans(line, 0, fit(spanText(line), 0, screen.cols - x)[0]));
    Object.assign(screen, { cursor, modes, lastCode });
    this.#publish();
  }

  embed(content: unknown, rows: number, text: string): void {
    const { screen } = this;
    const embed = { id: this.#embeds++, content, rows, text };
    if (this.#rowIsUsed) screen.newLine();
    for (let index = 0; index < rows; index++) {
      screen.row.reset();
      screen.row.embed = [embed, index];
      screen.newLine();
    }
    this.#publish();
  }

  clear(keepLine?: boolean): void {
    this.screen.clear(keepLine);
    this.#publish();
  }

  resize(cols: number, rows: number): void {
    if (cols === this.screen.cols && rows === this.screen.rows) return;
    resize(this.screen, cols, rows);
    this.#publish();
  }

  setScrollback(limit: number): void {
    const { scrollback } = this.screen;
    const { first } = scrollback;
    scrollback.limit = limit;
    scrollback.trim();
    if (scrollback.first !== first) this.#publish();
  }

  #publish(): void {
    const { store } = this.#core;
    store.setState({ ...store.getState(), output: this.snapshot() }, true);
  }
}
