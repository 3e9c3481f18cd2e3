import { checkpoint } from '../screen/grid/checkpoint.js';
import { isRowUsed, putEmbed, putSpans, startFreshRow } from '../screen/grid/direct-writes.js';
import { printSpans } from '../screen/grid/print.js';
import type { Screen } from '../screen/grid/screen.js';
import { ScreenTarget } from '../screen/grid/screen-target.js';
import type { Range } from '../screen/lines/place.js';
import { readText } from '../screen/lines/read-lines.js';
import type { Log } from '../screen/log.js';
import type { SequenceHandlers } from '../screen/parser/handlers.js';
import { type Embed, expandTabs, parseSpans, type Span } from '../screen/style/spans.js';
import { TranscriptTarget } from '../screen/transcript/transcript-target.js';
import type { Chunk, WriteTarget } from '../screen/write-target.js';
import { checkPrintable } from './checks.js';
import { OutputStream } from './output-stream.js';
import type { Options } from './settings.js';
import type { Printable, TerminalState } from './types.js';
import { WriteQueue } from './write-queue.js';

type OutputOptions = Pick<
  Options,
  'cols' | 'rows' | 'scrollback' | 'convertEol' | 'wrapWords' | 'encoding' | 'clearKeepsScrollback'
>;

/** The options that are needed to create the output. */
interface InitialOptions {
  readonly cols: number;
  readonly rows: number;
  readonly transcript: boolean;
  readonly scrollback: number;
}

interface OutputHost {
  /** Whether a line is being read with a non-empty prompt. */
  hasPrompt(): boolean;
  /** Whether the `onLine` prompt is open while a job runs. */
  promptsUnderJob(): boolean;
  onChange(): void;
  ring(): void;
}

/**
 * All writing to the log goes through this class. It keeps the writes in order, and updates the store after
 * each.
 */
export class Output {
  readonly target: WriteTarget;
  readonly screen: Screen;
  readonly log: Log;
  readonly handlers: SequenceHandlers;
  /** Whether anything has been printed since the open read began. */
  printed = false;
  /** Where the last entered line is in the log, with its prompt and its newline. */
  echoed: Range | undefined;
  private readonly host: OutputHost;
  private readonly queue = new WriteQueue();
  private stream: OutputStream;
  private encoding: string | undefined;
  /** How many times `print` has been called. */
  writeCount = 0;
  /** Whether a program has been stopped, and no notice has been printed since. */
  private wasStopped = false;
  /** Whether the write that is being parsed has a BEL. */
  private hasBell = false;

  constructor(host: OutputHost, { cols, rows, transcript, scrollback }: InitialOptions) {
    const Target = transcript ? TranscriptTarget : ScreenTarget;
    this.host = host;
    this.target = new Target(cols, rows, () => {
      this.hasBell = true;
    });
    this.target.setScrollback(scrollback);
    this.screen = this.target.screen;
    this.log = this.target.log;
    this.handlers = this.target.interpreter.handlers;
    this.stream = new OutputStream(this.target, undefined);
  }

  readonly getText = (): string => readText(this.log);

  snapshot(): TerminalState['output'] {
    const { cols, rows } = this.log;
    return { cols, rows, title: this.screen.title, getText: this.getText };
  }

  print(data: Printable, end = ''): void {
    const given = checkPrintable(data);
    // Copy the bytes, because the caller may reuse its buffer before a queued write runs.
    const chunk = this.queue.isParsing ? given.slice() : given;
    this.queue.run(() => this.write(end ? [chunk, end] : [chunk]));
  }

  println(data: Printable = ''): void {
    this.print(data, this.screen.convertEol ? '\n' : '\r\n');
  }

  /**
   * Changes the screen directly, in order with the other writes. `change` may return `false` if it changed
   * nothing.
   */
  edit(change: () => unknown): void {
    this.queue.run(() => change() === false || this.changed());
  }

  /** Writes spans at a row and a column, clipped to the row. */
  put(y: number, x: number, spans: readonly Span[], erasesRow = false): void {
    this.edit(() => putSpans(this.screen, y, x, spans, erasesRow));
  }

  embed(embed: Embed): void {
    this.edit(() => putEmbed(this.screen, embed));
  }

  /** Whether the prompt is drawn on the next row, because the output has not finished its line. */
  get promptBelow(): boolean {
    return ((this.printed && this.host.hasPrompt()) || this.host.promptsUnderJob()) && isRowUsed(this.screen);
  }

  /** Ends an unfinished line of output that has pushed the prompt down, as entering a line would. */
  endLineAbovePrompt(): void {
    if (!this.promptBelow) return;
    this.screen.newLine();
    this.log.forget();
  }

  endLine(): void {
    this.edit(() => isRowUsed(this.screen) && this.screen.newLine());
  }

  /** Adds an entered line and its prompt to the log, where the views were showing them. */
  echo(spans: readonly Span[]): void {
    this.edit(() => {
      this.endLineAbovePrompt();
      const { start } = this.log.row(this.log.cursorId);
      printSpans(this.screen, spans);
      this.screen.newLine();
      this.log.forget();
      this.echoed = [start, this.log.cursorPlace];
    });
  }

  /**
   * Prints a notice from the terminal itself, such as `^C` or an error. It does not use or change the
   * program's colours.
   */
  printNotice(text: string, onFreshRow: boolean): void {
    this.edit(() => {
      if (onFreshRow) startFreshRow(this.screen);
      printSpans(this.screen, expandTabs(parseSpans(`${text}\n`)));
      // The stopped program may still leave the alternate screen. That must not move the cursor back over the
      // notice.
      if (this.wasStopped) this.screen.saveCursor();
      this.wasStopped = false;
      this.printed = true;
    });
  }

  /**
   * Prints a notice such as `-- more --` at the start of a row. Returns a function that erases it, even after a resize.
   * If other output has come since, that function only ends the line.
   */
  printTemporary(text: string): () => void {
    const { screen, log, writeCount: writes } = this;
    const start = log.cursorPlace;
    this.edit(() => printSpans(screen, expandTabs(parseSpans(text))));
    const erase = () => {
      const y = screen.cursor.y - this.target.rowsSince(start);
      if (y < 0) screen.scrollback.cut(start);
      screen.eraseRows(Math.max(0, y), screen.cursor.y + 1);
      screen.moveTo(0, y);
    };
    const isLastOutput = () => writes === this.writeCount && start.line === log.cursorPlace.line;
    return () => this.edit(() => (isLastOutput() ? erase() : startFreshRow(screen)));
  }

  /**
   * Called when a program starts. Returns a function to call when it ends, which discards any incomplete
   * sequence so that it cannot swallow later output. A program that was `stopped` could not clean up, so its
   * modes are reset too.
   */
  beginProgram(): (stopped: boolean) => void {
    // A restored screen counts as output of this program.
    const writes = this.screen.resume === undefined ? this.writeCount : -1;
    const restore = checkpoint(this.screen);
    return (stopped) => {
      if (this.writeCount === writes) return;
      this.resetStream();
      this.wasStopped = stopped;
      if (stopped) restore();
      this.changed();
    };
  }

  /** Sets aside any incomplete sequence or character. Returns a function that resumes it. */
  suspendStream(): () => void {
    const { stream } = this;
    this.stream = new OutputStream(this.target, this.encoding);
    return () => {
      this.stream = stream;
    };
  }

  clear(keepLine = false): void {
    this.edit(() => {
      // With `keepLine`, the program keeps running, and may be in the middle of a sequence.
      if (!keepLine) {
        this.resetStream();
        this.target.restart();
      }
      this.screen.clear(keepLine);
    });
  }

  /** Clears the screen for Ctrl-l. Output on the prompt's row is kept. */
  clearScreen(): void {
    this.edit(() => {
      this.resetStream();
      this.screen.clear(!this.promptBelow, this.screen.clearKeepsScrollback);
    });
  }

  resize(cols: number, rows: number): void {
    if (cols === this.log.cols && rows === this.log.rows) return;
    this.target.resize(cols, rows);
    this.changed();
  }

  /** Applies changed options. If `cols` or `rows` has not changed, the size that a view has given the screen stays. */
  configure(options: OutputOptions, before: OutputOptions): void {
    const { screen, target } = this;
    screen.convertEol = options.convertEol;
    screen.clearKeepsScrollback = !!options.clearKeepsScrollback;
    if (options.encoding !== this.encoding) this.stream.setEncoding(options.encoding);
    this.encoding = options.encoding;
    if (!options.wrapWords !== !before.wrapWords) {
      target.setWrapWords(!!options.wrapWords);
      this.changed();
    }
    if (options.scrollback !== before.scrollback && target.setScrollback(options.scrollback)) this.changed();
    const sizeOf = (side: 'cols' | 'rows') => (options[side] === before[side] ? this.log : options)[side];
    this.resize(sizeOf('cols'), sizeOf('rows'));
  }

  private write(chunks: readonly Chunk[]): void {
    this.writeCount++;
    // Output from a sequence handler is not part of a stored log, so a transcript must not look for line
    // prefixes in it.
    const hasChanged = this.queue.isFlushing ? this.parse(chunks) : this.target.receive(chunks, this.parse);
    if (!hasChanged) return;
    this.printed = true;
    this.changed();
    if (this.hasBell) {
      this.hasBell = false;
      if (!this.handlers.isQuiet) this.host.ring();
    }
    this.handlers.written();
  }

  private readonly parse = (chunks: readonly Chunk[]): boolean => {
    const { queue } = this;
    const hasText = queue.whileParsing(() => this.stream.write(chunks));
    if (queue.hasPendingWrites && !queue.isFlushing) {
      // Parse the queued writes as a separate stream, because this write may have ended in the middle of a
      // sequence.
      const resume = this.suspendStream();
      queue.flush();
      resume();
    }
    return hasText;
  };

  private resetStream(): void {
    this.stream.reset(this.encoding);
    this.screen.resetCharsets();
  }

  private changed(): void {
    this.target.interpreter.tidy();
    this.log.forget();
    this.host.onChange();
  }
}
