import { apply, type CommandName, paste, run } from '../../core/editor/commands.js';
import { type EditorState, EMPTY } from '../../core/editor/state.js';
import { wordTest } from '../../core/text/words.js';
import type { Buffers } from './buffers.js';

export type LineOwner = Buffers & { readonly history: string[] };

/**
 * The input line. As in termlib.js, it is stored in the character buffer, so programs can type into it. The
 * line is the run of printable codes around the cursor. Each edit reads the line from the buffer, runs the
 * editor, and writes the result back.
 */
export class InputLine {
  readonly #term: LineOwner;
  #editor: EditorState = EMPTY;

  constructor(term: LineOwner) {
    this.#term = term;
  }

  get text(): string {
    return this.#find().text;
  }

  endAround(row: number, col: number): [row: number, col: number] {
    const { start, text } = this.#find(row, col);
    return this.#place(Math.max(0, start + text.length - 1));
  }

  /** Stops browsing history, so the next Up starts from the newest line again. */
  reset(): void {
    this.#editor = EMPTY;
  }

  run(command: CommandName): void {
    this.#edit((editor, environment) => run(editor, command, environment));
  }

  insert(text: string): void {
    this.#edit((editor, environment) => apply(editor, paste(text), environment));
  }

  #edit(change: (editor: EditorState, environment: Parameters<typeof run>[2]) => EditorState): void {
    const term = this.#term;
    const { maxCols, maxLines, history } = term;
    const { start, text, cursor } = this.#find();
    // The line must fit on the screen, or its start would scroll out of the buffer.
    const maxLength = maxCols * maxLines - (start % maxCols) - 1;
    const environment = { history, maxLength, isWord: wordTest(), multiline: false, key: '' };
    const next = change({ ...this.#editor, text, cursor, undo: null }, environment);
    this.#editor = next;

    let origin = start;
    for (; origin + next.text.length >= maxCols * maxLines && origin >= maxCols; origin -= maxCols)
      term._scroll();
    const end = next.text === text ? 0 : Math.max(text.length, next.text.length);
    for (let at = 0; at < end; at++) {
      const [row, col] = this.#place(origin + at);
      if (!term.charBuf[row]) break;
      term.charBuf[row][col] = next.text.charCodeAt(at) || 0;
      if (at >= text.length || at >= next.text.length) term.styleBuf[row]![col] = 0;
      if (col === maxCols - 1 || at === end - 1) term.redraw(row);
    }
    [term.r, term.c] = this.#place(origin + next.cursor);
    term._drawCursor();
  }

  #place(cell: number): [row: number, col: number] {
    return [Math.floor(cell / this.#term.maxCols), cell % this.#term.maxCols];
  }

  #find(r = this.#term.r, c = this.#term.c) {
    const term = this.#term;
    const codeAt = (cell: number) => {
      const [row, col] = this.#place(cell);
      return (row < term.maxLines && term.charBuf[row]?.[col]) || 0;
    };
    const here = r * term.maxCols + c;
    let start = here;
    while (start > 0 && term.isPrintable(codeAt(start - 1))) start--;
    let text = '';
    for (let cell = start; term.isPrintable(codeAt(cell)); cell++) text += String.fromCharCode(codeAt(cell));
    return { start, text, cursor: here - start };
  }
}
