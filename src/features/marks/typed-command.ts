import type { GridCell } from '../../core/screen/grid/grid-row.js';
import type { Place } from '../../core/screen/lines/place.js';
import { readText } from '../../core/screen/lines/read-lines.js';
import { TAB_SHIFT, UNWRITTEN } from '../../core/screen/style/style.js';
import type { TerminalPort } from '../../core/store/port.js';
import { fit, textWidth } from '../../core/text/cells.js';
import { createMarker, followMarker, type Marker, textBetween } from './marker.js';

/** The maximum number of characters kept from a command's earlier lines. */
const MAX_LENGTH = 2 ** 20;
/** A right prompt ends within this many columns of the right edge. */
const RIGHT_MARGIN = 2;

/** The default continuation prompts of bash and zsh, such as `> ` and `for> `. */
const USUAL_CONTINUATION = /^([a-z]+( [a-z]+)*)?> /;

const isSkipped = ({ style }: GridCell) => style.flags & UNWRITTEN && !(style.flags >> TAB_SHIFT);

/**
 * Joins the lines of a command. zsh draws a wrapped command row by row, so a line that fills its row
 * continues in the next line.
 */
function joinRows(lines: readonly string[], indent: number, cols: number): string {
  const parts = lines.map((line, at) => {
    const width = textWidth(line) + (at ? 0 : indent);
    if (at === lines.length - 1 || (width === cols && at < lines.length - 2)) return line;
    return `${line.replace(/(?<![ \\]) +$/, '')}\n`;
  });
  return parts.join('');
}

/**
 * Reads a command from the screen, for shells that only report where the prompt ends. Shells redraw their
 * line in many ways, so it checks that the screen is as expected. When in doubt, it returns `undefined`
 * instead of a wrong text.
 */
export class TypedCommand {
  readonly #port: TerminalPort;
  /** The lines that were entered before the last continuation prompt. */
  #earlierLines = '';
  /** Where the current line's prompt ends, and that prompt's text. */
  #input: { readonly marker: Marker; readonly prompt: string | undefined } | undefined;
  #isInDoubt = false;
  /** How many lines the shell has accepted since it last reported a prompt. */
  #acceptedLines = 0;
  /** Whether the prompt follows other output on its row. The shell then miscounts columns, and garbles a line that wraps. */
  readonly #startsMidRow: boolean;

  constructor(port: TerminalPort) {
    this.#port = port;
    this.#startsMidRow = port.log.cursor.x > 0;
  }

  /**
   * Called when the shell accepts a line. Two lines without a prompt report between them mean that a
   * continuation prompt was not reported.
   */
  lineAccepted(): void {
    if (++this.#acceptedLines > 1) this.#isInDoubt = true;
  }

  /** A prompt ends at the cursor. */
  promptEnded(): void {
    const marker = createMarker(this.#port.terminal);
    this.#acceptedLines = 0;
    this.#input = { marker, prompt: this.#textBefore(marker) };
  }

  /** A continuation prompt starts at the cursor. */
  continuationStarted(): void {
    if (!this.#input) return;
    const line = this.#currentLine();
    this.#input = undefined;
    // Without a newline, the shell is only drawing the same prompt again.
    if (line?.includes('\n') === false) return;
    // More than one line may be a list of completions.
    if (line === undefined || /\n./s.test(line) || this.#earlierLines.length > MAX_LENGTH)
      this.#isInDoubt = true;
    else this.#earlierLines += line;
  }

  /** The command, when its output is about to start at the cursor. */
  read(): string | undefined {
    const line = this.#isInDoubt ? undefined : this.#currentLine();
    return line === undefined ? undefined : this.#earlierLines + line;
  }

  /** The text of a marker's line before that marker, or `undefined` if the line has been erased. */
  #textBefore(marker: Marker): string | undefined {
    const place = followMarker(this.#port, marker)();
    return place && readText(this.#port.log, [{ line: place.line, offset: 0 }, place]).trimEnd();
  }

  #currentLine(): string | undefined {
    const input = this.#input;
    // If the prompt has changed, it was redrawn without a report, so the command may start anywhere.
    if (input?.prompt === undefined || this.#textBefore(input.marker) !== input.prompt) return undefined;
    const { terminal, log } = this.#port;
    const place = followMarker(this.#port, input.marker)()!;
    const indent = textWidth(readText(log, [{ ...place, offset: 0 }, place]));
    const [first = '', ...others] = textBetween(terminal, input.marker, createMarker(terminal)).split('\n');
    const width = indent + textWidth(first);
    const isGarbled = this.#startsMidRow && !this.#earlierLines && width >= log.cols;
    if (isGarbled || others.some((line) => USUAL_CONTINUATION.test(line))) return undefined;
    const mayHaveRightPrompt = width <= log.cols && width >= log.cols - RIGHT_MARGIN;
    const typed = mayHaveRightPrompt ? this.#withoutRightPrompt(place, indent, first) : first;
    return typed === undefined ? undefined : joinRows([typed, ...others], indent, log.cols);
  }

  /** A shell reaches its right prompt by moving the cursor, so there is a gap of cells that were never written. */
  #withoutRightPrompt(place: Place, indent: number, text: string): string | undefined {
    const { log, screen } = this.#port;
    const row = screen.grid[log.rowOf(place) - log.topId];
    let skipped = indent;
    while (row && skipped < row.written && !isSkipped(row.cell(skipped))) skipped++;
    if (!row || skipped >= row.written) return / {3}/.test(text.trim()) ? undefined : text;
    const [end] = fit(text, 0, skipped - indent);
    const [gap = '', ...later] = text.slice(end).trimEnd().match(/ +/g) ?? [];
    // The gap must stand out. Otherwise the shell may have skipped a space inside the command.
    return later.every(({ length }) => length < gap.length) ? text.slice(0, end) : undefined;
  }
}
