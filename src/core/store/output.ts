import { checkpoint } from '../screen/grid/checkpoint.js';
import { GridLog } from '../screen/grid/grid-log.js';
import { printSpans } from '../screen/grid/print.js';
import { resize } from '../screen/grid/reflow.js';
import { Screen } from '../screen/grid/screen.js';
import { Interpreter } from '../screen/grid/sequences.js';
import type { Range } from '../screen/lines/place.js';
import { readText } from '../screen/lines/read-lines.js';
import type { Log } from '../screen/log.js';
import { StreamDecoder } from '../screen/parser/decoder.js';
import {
  type Embed,
  expandTabs,
  parseSpans,
  type Span,
  sliceSpans,
  spanText,
} from '../screen/style/spans.js';
import { BLANK } from '../screen/style/style.js';
import { erasedMarker, LineJoiner } from '../screen/transcript/gitlab-lines.js';
import { MappedLog } from '../screen/transcript/mapped-log.js';
import { showTentative } from '../screen/transcript/tentative-text.js';
import { TRANSCRIPT_COLS, TRANSCRIPT_ROWS, Transcript } from '../screen/transcript/transcript.js';
import { fit } from '../text/cells.js';
import { checkPrintable } from './checks.js';
import { OutputStream } from './output-stream.js';
import type { Options } from './settings.js';
import type { Printable, TerminalState } from './types.js';

type OutputOptions = Pick<
  Options,
  'cols' | 'rows' | 'scrollback' | 'convertEol' | 'wrapWords' | 'encoding' | 'clearKeepsScrollback'
>;

/** What a terminal is made with. */
export interface Shape {
  readonly cols: number;
  readonly rows: number;
  readonly transcript: boolean;
  readonly scrollback: number;
}

interface OutputHost {
  /** Whether a line is being read behind a prompt of its own. */
  hasPrompt(): boolean;
  /** Whether the loop's prompt is open while a job runs. */
  promptsUnderJob(): boolean;
  onChange(): void;
  ring(): void;
}

/** Everything that writes to the log, and tells the store when it has. */
export class Output {
  readonly screen: Screen;
  readonly log: Log;
  readonly interpreter: Interpreter;
  /** Whether anything has been printed since the open read began. */
  printed = false;
  /** Where the last entered line stands, with its prompt and its newline. */
  echoed: Range | undefined;
  private readonly host: OutputHost;
  private stream: OutputStream;
  private readonly oscWatchers = new Set<(text: string) => void>();
  /** While one of those is being called, what it writes. That waits for the rest of the write. */
  private readonly later: (() => void)[] = [];
  private isInWatcher = false;
  private isCatchingUp = false;
  /** A transcript's rows, which alone have its size. */
  private readonly mapped: MappedLog | undefined;
  private joiner: LineJoiner | undefined;
  /** Removes the text that is shown for now, at the end of a GitLab log. */
  private undoTentative: (() => boolean) | undefined;
  private encoding: string | undefined;
  private writes = 0;
  /** Whether a program has been stopped, and nothing has said so yet. */
  private wasStopped = false;
  private rang = false;

  constructor(host: OutputHost, { cols, rows, transcript, scrollback }: Shape) {
    const ring = () => {
      this.rang = true;
    };
    const screen = transcript
      ? new Screen(TRANSCRIPT_COLS, TRANSCRIPT_ROWS, ring)
      : new Screen(cols, rows, ring);
    this.host = host;
    this.screen = screen;
    this.mapped = transcript ? new MappedLog(new GridLog(screen), cols, rows) : undefined;
    screen.scrollback.limit = scrollback;
    if (this.mapped) this.mapped.limit = scrollback;
    this.log = this.mapped ?? new GridLog(screen);
    this.interpreter = transcript ? new Transcript(screen, erasedMarker) : new Interpreter(screen);
    this.joiner = transcript ? new LineJoiner() : undefined;
    this.stream = new OutputStream(this.interpreter);
  }

  get isTranscript(): boolean {
    return !!this.mapped;
  }

  readonly getText = (): string => readText(this.log);

  snapshot(): TerminalState['output'] {
    const { cols, rows } = this.log;
    return { cols, rows, title: this.screen.title, getText: this.getText };
  }

  /** Calls `watcher` with each OSC string, at its place in the stream. It must not throw. Returns a function that stops. */
  watchOsc(watcher: (text: string) => void): () => void {
    this.oscWatchers.add(watcher);
    this.interpreter.onOsc = (text) => {
      this.log.forget();
      this.isInWatcher = true;
      for (const each of [...this.oscWatchers]) if (this.oscWatchers.has(each)) each(text);
      this.isInWatcher = false;
    };
    return () => void this.oscWatchers.delete(watcher);
  }

  /** Returns whether a write must wait, in which case it is made again later. */
  private postpones(write: () => void): boolean {
    if (this.isInWatcher) this.later.push(write);
    return this.isInWatcher;
  }

  /** Calls `write` now or, from a watcher, after the rest of the write. */
  afterWrite(write: () => void): void {
    if (!this.postpones(write)) write();
  }

  /** What has waited is a stream of its own, since the last write may have ended within a sequence. */
  private catchUp(): void {
    if (this.isCatchingUp) return;
    const stream = this.stream;
    this.isCatchingUp = true;
    this.stream = new OutputStream(this.interpreter, this.encoding);
    while (this.later.length) for (const write of this.later.splice(0)) write();
    this.stream = stream;
    this.isCatchingUp = false;
  }

  private textOf(given: string | Uint8Array): string {
    const data = this.joiner && !this.isCatchingUp ? this.joiner.take(given) : given;
    if (typeof data === 'string') return data;
    const marks = this.screen.convertEol ? 'anywhere' : 'first';
    return this.stream.decoder.decode(data, this.interpreter.isLive ? 'nowhere' : marks);
  }

  print(data: Printable, end = ''): void {
    const given = checkPrintable(data);
    if (this.isInWatcher) {
      const copy = given.slice();
      this.later.push(() => this.print(copy, end));
      return;
    }
    const hadTentative = this.withdrawTentative();
    const text = this.textOf(given) + (end && this.textOf(end));
    const held = this.isCatchingUp ? '' : this.joiner?.heldText;
    this.writes++;
    if (!text && !held && !hadTentative) return;
    if (text) this.stream.parser.write(text);
    this.printed = true;
    if (this.later.length) this.catchUp();
    if (held) this.undoTentative = showTentative(this.screen, held);
    this.changed();
    if (this.rang) {
      this.rang = false;
      if (!this.interpreter.listener?.isQuiet) this.host.ring();
    }
    this.interpreter.listener?.written();
  }

  /** Returns whether there was any tentative text. If an element or an echo has come after it, it stays in the log. */
  private withdrawTentative(): boolean {
    const undo = this.undoTentative;
    this.undoTentative = undefined;
    if (undo && !undo()) this.joiner?.dropHeldText();
    return !!undo;
  }

  println(data: Printable = ''): void {
    this.print(data, this.screen.convertEol ? '\n' : '\r\n');
  }

  private get rowIsUsed(): boolean {
    return this.screen.cursor.x > 0 || this.screen.row.width > 0;
  }

  /** Whether the prompt has been pushed off the cursor's row by output that has not finished its line. */
  get promptBelow(): boolean {
    return ((this.printed && this.host.hasPrompt()) || this.host.promptsUnderJob()) && this.rowIsUsed;
  }

  /** Ends a line of output that has pushed the prompt down, as entering a line would. */
  makeWay(): void {
    if (!this.promptBelow) return;
    this.screen.newLine();
    this.log.forget();
  }

  endLine(): void {
    if (this.rowIsUsed) this.rewrite(() => this.screen.newLine());
  }

  /** Makes a change to the screen that no sequence can. */
  rewrite(change: () => void): void {
    change();
    this.changed();
  }

  /** Adds a finished entry to the log, where the views were showing it. */
  echo(spans: readonly Span[]): void {
    if (this.postpones(() => this.echo(spans))) return;
    const { screen } = this;
    this.makeWay();
    const { start } = this.log.row(this.log.cursorId);
    printSpans(screen, spans);
    screen.newLine();
    this.log.forget();
    this.echoed = [start, this.log.cursorPlace];
    this.changed();
  }

  /**
   * Notes that a program starts, and returns what to call when it ends. Nothing that it has left unfinished then
   * reaches later output. One that was `stopped` has not had the chance to tidy up, so its modes are undone too.
   */
  beginProgram(): (stopped: boolean) => void {
    // A saved screen counts as the program's own writing.
    const writes = this.screen.resume === undefined ? this.writes : -1;
    const restore = checkpoint(this.screen);
    return (stopped) => {
      if (this.writes === writes) return;
      this.endStream();
      this.wasStopped = stopped;
      if (stopped) restore();
      this.changed();
    };
  }

  /** Prints a line of ours, which neither takes nor changes a program's colours. */
  interject(text: string, ownLine: boolean): void {
    if (this.postpones(() => this.interject(text, ownLine))) return;
    const { screen } = this;
    if (ownLine && this.rowIsUsed) screen.newLine();
    printSpans(screen, expandTabs(parseSpans(`${text}\n`)));
    // The program may yet leave the alternate screen, and must not take the cursor back over this.
    if (this.wasStopped) screen.saveCursor();
    this.wasStopped = false;
    this.printed = true;
    this.changed();
  }

  /** Sets aside a sequence or a character that the output has stopped within. Returns a function that takes it up again. */
  cutStream(): () => void {
    const stream = this.stream;
    this.stream = new OutputStream(this.interpreter, this.encoding);
    return () => {
      this.stream = stream;
    };
  }

  private endStream(): void {
    this.stream.parser.reset();
    this.stream.decoder = new StreamDecoder(this.encoding);
    this.screen.resetCharsets();
  }

  /** Writes one line's worth of spans at a place, clipped to the row. With `wholeRow`, it erases the row first. */
  put(y: number, x: number, spans: readonly Span[], wholeRow = false): void {
    if (this.postpones(() => this.put(y, x, spans, wholeRow))) return;
    const { screen } = this;
    const { cursor, modes, lastCode, left, right } = screen;
    const { insert } = modes;
    const before = { ...cursor };
    const line = expandTabs(spans);
    Object.assign(cursor, { x, y, atMargin: false });
    Object.assign(screen, { left: 0, right: screen.cols - 1 });
    modes.insert = false;
    if (wholeRow) {
      screen.row.erase(0, screen.cols, BLANK);
      screen.row.wrapped = false;
    }
    printSpans(screen, sliceSpans(line, 0, fit(spanText(line), 0, screen.cols - x)[0]));
    Object.assign(cursor, before);
    Object.assign(screen, { lastCode, left, right });
    modes.insert = insert;
    this.changed();
  }

  embed(embed: Embed): void {
    if (this.postpones(() => this.embed(embed))) return;
    const { screen } = this;
    if (this.rowIsUsed) screen.newLine();
    for (let index = 0; index < embed.rows; index++) {
      screen.row.reset();
      screen.row.embed = [embed, index];
      screen.newLine();
    }
    this.changed();
  }

  /**
   * Prints a notice at the start of a row, which neither takes nor changes a program's colours. The function that it
   * returns takes it back, in however many rows a resize has left it. After other output, it only ends the line.
   */
  printForNow(text: string): () => void {
    const { screen, log } = this;
    const start = log.cursorPlace;
    const writes = this.writes;
    printSpans(screen, expandTabs(parseSpans(text)));
    this.changed();
    return () => {
      const y = screen.cursor.y - (this.mapped ? 0 : log.cursorId - log.rowOf(start));
      if (writes === this.writes && start.line === log.cursorPlace.line) {
        if (y < 0) screen.scrollback.cut(start);
        screen.eraseRows(Math.max(0, y), screen.cursor.y + 1);
        screen.moveTo(0, y);
      } else if (this.rowIsUsed) screen.newLine();
      this.changed();
    };
  }

  clear(): void {
    if (this.postpones(() => this.clear())) return;
    this.endStream();
    this.joiner &&= new LineJoiner();
    this.undoTentative = undefined;
    this.screen.clear();
    this.changed();
  }

  /** What Ctrl-l does. Output that the prompt follows on its row stays. */
  clearScreen(): void {
    this.endStream();
    this.screen.clear(!this.promptBelow, this.screen.clearKeepsScrollback);
    this.changed();
  }

  resize(cols: number, rows: number): void {
    if (cols === this.log.cols && rows === this.log.rows) return;
    if (this.mapped) Object.assign(this.mapped, { cols, rows });
    else resize(this.screen, cols, rows);
    this.changed();
  }

  private changed(): void {
    this.interpreter.tidy();
    this.log.forget();
    this.host.onChange();
  }

  /** Takes up changed options. A size that has not changed leaves alone whatever size the screen has been given. */
  configure(options: OutputOptions, before: OutputOptions): void {
    const { screen } = this;
    screen.convertEol = options.convertEol;
    screen.clearKeepsScrollback = !!options.clearKeepsScrollback;
    if (options.encoding !== this.encoding) this.stream.decoder = new StreamDecoder(options.encoding);
    this.encoding = options.encoding;
    if (!options.wrapWords !== !before.wrapWords) {
      if (this.mapped) this.mapped.wrapWords = !!options.wrapWords;
      else resize(screen, screen.cols, screen.rows, !!options.wrapWords);
      this.changed();
    }
    if (options.scrollback !== before.scrollback) this.setScrollback(options.scrollback);
    const sizeOf = (side: 'cols' | 'rows') => (options[side] === before[side] ? this.log : options)[side];
    this.resize(sizeOf('cols'), sizeOf('rows'));
  }

  private setScrollback(limit: number): void {
    const { scrollback } = this.screen;
    const { start } = scrollback.store;
    scrollback.limit = limit;
    scrollback.trim();
    if (this.mapped) this.mapped.limit = Math.max(1, limit);
    if (scrollback.store.start !== start || this.mapped) this.changed();
  }
}
