import { checkpoint } from '../screen/checkpoint.js';
import { StreamDecoder } from '../screen/decoder.js';
import { printSpans } from '../screen/print.js';
import { readText } from '../screen/read-back.js';
import { resize } from '../screen/reflow.js';
import { Screen } from '../screen/screen.js';
import { createInterpreter } from '../screen/sequences.js';
import { expandTabs, parseSpans, type Span, sliceSpans, spanText } from '../screen/spans.js';
import { BLANK } from '../screen/style.js';
import { fit } from '../text/cells.js';
import { check, type Rule } from './checks.js';
import { DEFAULTS } from './options.js';
import type { Options } from './settings.js';
import type { TerminalState } from './types.js';

/** After a chunk this long, rows copy their text instead of keeping the chunk alive. */
const LARGE_CHUNK = 1 << 16;
const BYTES: Rule = ['a string or a Uint8Array', ArrayBuffer.isView];

type OutputOptions = Pick<Options, 'cols' | 'rows' | 'scrollback' | 'convertEol'>;

interface OutputHost {
  /** Whether a line is being read behind a prompt of its own. */
  hasPrompt(): boolean;
  onChange(): void;
  ring(): void;
}

/** Everything that writes to the log, and tells the store when it has. */
export class Output {
  readonly screen: Screen;
  /** Whether anything has been printed since the open read began. */
  printed = false;
  /** The ids of the rows that the last entered line took: its first, and the one after its last. */
  echoed: readonly [number, number] = [0, 0];
  readonly #host: OutputHost;
  readonly #parser;
  #decoder = new StreamDecoder();
  #writes = 0;
  #rang = false;
  #embeds = 0;

  constructor(host: OutputHost, cols: number, rows: number) {
    this.#host = host;
    this.screen = new Screen(cols, rows, () => {
      this.#rang = true;
    });
    this.screen.scrollback.limit = DEFAULTS.scrollback;
    this.#parser = createInterpreter(this.screen);
  }

  readonly getText = (): string => readText(this.screen, this.screen.firstId, this.screen.lastId);

  snapshot(): TerminalState['output'] {
    const { cols, rows, title } = this.screen;
    return { cols, rows, title, getText: this.getText };
  }

  print(data: string | Uint8Array, end = ''): void {
    let text = data;
    this.#writes++;
    if (typeof text !== 'string') {
      check('What is printed', text, BYTES);
      const bytes = new Uint8Array(text.buffer, text.byteOffset, text.byteLength);
      text = this.#decoder.decode(bytes, this.screen.convertEol);
    }
    if (!text && !end) return;
    this.#parser.write(text + end);
    if (text.length > LARGE_CHUNK) {
      this.screen.scrollback.seal();
      for (const row of this.screen.grid) row.release();
    }
    this.printed = true;
    this.#host.onChange();
    if (this.#rang) {
      this.#rang = false;
      this.#host.ring();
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
    return this.printed && this.#host.hasPrompt() && this.#rowIsUsed;
  }

  /** Adds a finished entry to the log, where the views were showing it. */
  echo(spans: readonly Span[]): void {
    const { screen } = this;
    if (this.promptBelow) screen.newLine();
    const first = screen.cursorId;
    printSpans(screen, spans);
    screen.newLine();
    this.echoed = [first, screen.cursorId];
    this.#host.onChange();
  }

  /**
   * Notes that a program starts, and returns what to call when it ends. Nothing that it has left unfinished then
   * reaches later output. One that was `stopped` has not had the chance to tidy up, so its modes are undone too.
   */
  beginProgram(): (stopped: boolean) => void {
    const writes = this.#writes;
    const restore = checkpoint(this.screen);
    return (stopped) => {
      if (this.#writes === writes) return;
      this.#endStream();
      if (stopped) restore();
      this.#host.onChange();
    };
  }

  /** Says, in plain colours, why a program has ended. */
  interject(text: string, ownLine: boolean): void {
    const { screen } = this;
    if (ownLine && this.#rowIsUsed) screen.newLine();
    printSpans(screen, expandTabs(parseSpans(`${text}\n`)));
    // The program may yet leave the alternate screen, and must not take the cursor back over this.
    screen.saveCursor();
    this.printed = true;
    this.#host.onChange();
  }

  #endStream(): void {
    this.#parser.reset();
    this.#decoder = new StreamDecoder();
    this.screen.resetCharsets();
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
    this.#host.onChange();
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
    this.#host.onChange();
  }

  clear(keepLine?: boolean): void {
    this.#endStream();
    this.screen.clear(keepLine);
    this.#host.onChange();
  }

  resize(cols: number, rows: number): void {
    if (cols === this.screen.cols && rows === this.screen.rows) return;
    resize(this.screen, cols, rows);
    this.#host.onChange();
  }

  /** Takes up changed options. A size that has not changed leaves alone whatever size the screen has been given. */
  configure(options: OutputOptions, before: OutputOptions): void {
    const { screen } = this;
    screen.convertEol = options.convertEol;
    if (screen.scrollback.limit !== options.scrollback) this.#setScrollback(options.scrollback);
    const sizeOf = (side: 'cols' | 'rows') => (options[side] === before[side] ? screen : options)[side];
    this.resize(sizeOf('cols'), sizeOf('rows'));
  }

  #setScrollback(limit: number): void {
    const { scrollback } = this.screen;
    const { first } = scrollback;
    scrollback.limit = limit;
    scrollback.trim();
    if (scrollback.first !== first) this.#host.onChange();
  }
}
