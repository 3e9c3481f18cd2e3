import { type BreakRule, breakRows, type Glyph } from '../../features/markup/breaks.js';
import { tokenize } from '../../features/markup/tokens.js';
import { ansiToMarkup } from './ansi-markup.js';
import type { Buffers } from './buffers.js';
import { colorBits, STYLE_BITS, styleBit } from './style-vectors.js';

/** The parts of a terminal that `write` uses. */
interface Writer extends Buffers {
  readonly globals: {
    readonly wrapChars: Record<number, number>;
    readonly lcMorePrompt1: string;
    readonly lcMorePromtp1Style: number;
    readonly lcMorePrompt2: string;
    readonly lcMorePrompt2Style: number;
    readonly lcMoreKeyAbort: number;
    readonly lcMoreKeyContinue: number;
  };
  readonly wrapping: boolean;
  readonly mapANSI: boolean;
  readonly ANSItrueBlack: boolean;
  readonly inputChar: number;
  charMode: boolean;
  lock: boolean;
  handler(): unknown;
  prompt(): void;
}

interface Styled extends Glyph {
  readonly style: number;
}

const RULES: (BreakRule | undefined)[] = [undefined, 'space', 'after', 'before', 'soft'];

function restyled(style: number, letter: string, on: boolean): number {
  if (letter === 'p') return 0;
  return on ? style | styleBit(letter) : style & ~styleBit(letter);
}

/**
 * Parses markup into styled characters. `%CS` clears the terminal at once, and discards the text before it.
 */
function glyphsOf(term: Writer, text: string): Styled[] {
  let glyphs: Styled[] = [];
  let style = 0;
  for (const token of tokenize(text)) {
    if (token.kind === 'text')
      for (const char of token.text.split('')) glyphs.push({ text: char, width: 1, style });
    else if (token.kind === 'color') style = (style & STYLE_BITS) | colorBits(token.label);
    else if (token.kind === 'style') style = restyled(style, token.letter, token.on);
    else if (token.kind === 'clear') {
      glyphs = [];
      term.clear();
    }
  }
  return glyphs;
}

function wrapped(glyphs: Styled[], { maxCols: cols, c: column, globals }: Writer): Styled[][] {
  const ruleOf = (text: string) => RULES[globals.wrapChars[text.charCodeAt(0)] ?? 0];
  return breakRows(glyphs, { cols, column, rule: ruleOf, spare: 1 });
}

/**
 * Splits text into rows without word wrap. A full row always starts a new row, even if a newline comes next.
 */
function cut(glyphs: Styled[], { maxCols: cols, c: column }: Writer): Styled[][] {
  const rows: Styled[][] = column < cols ? [[]] : [[], []];
  let x = column < cols ? column : 0;
  for (const glyph of glyphs) {
    if (glyph.text !== '\n') rows.at(-1)!.push(glyph);
    if (glyph.text === '\n' || ++x >= cols) {
      rows.push([]);
      x = 0;
    }
  }
  return rows;
}

/** Writes rows from the cursor on, erasing the rest of each. */
function show(term: Writer, rows: readonly Styled[][]): void {
  // Skip the rows that would scroll out of view anyway.
  const skipped = Math.max(0, rows.length - term.maxLines);
  if (skipped) term.r = term.c = 0;
  const overflow = term.r + rows.length - skipped - term.maxLines;
  for (const buffer of overflow > 0 ? [term.charBuf, term.styleBuf] : []) {
    buffer.splice(term.maxLines - overflow, 0, ...buffer.splice(0, overflow));
  }
  if (overflow > 0) term.r -= overflow;
  rows.slice(skipped).forEach((row, index) => {
    if (index) Object.assign(term, { r: term.r + 1, c: 0 });
    term.charBuf[term.r]?.fill(0, term.c);
    term.styleBuf[term.r]?.fill(0, term.c);
    for (const { text, style } of row) term._put(term._codesOf(text)[0]!, style, true);
    if (overflow <= 0) term.redraw(term.r);
  });
  for (let row = 0; overflow > 0 && row < term.maxLines; row++) term.redraw(row);
}

/**
 * Shows as many rows as fit, then waits for a key. Shows the prompt after the last page, or when the user
 * quits.
 */
function more(term: Writer, rows: readonly Styled[][]): void {
  const room = term.maxLines - term.r;
  if (rows.length <= room || term.maxLines < 2) {
    show(term, rows);
    term.charMode = false;
    term.prompt();
    return;
  }
  const { lcMorePrompt1, lcMorePromtp1Style, lcMorePrompt2, lcMorePrompt2Style } = term.globals;
  const styled = (text: string, style: number) =>
    text.split('').map((char) => ({ text: char, width: 1, style }));
  const prompt = [...styled(lcMorePrompt1, lcMorePromtp1Style), ...styled(lcMorePrompt2, lcMorePrompt2Style)];
  show(term, [...rows.slice(0, room - 1), prompt.slice(0, term.maxCols)]);
  const { handler } = term;
  term.handler = () => {
    const stop = term.inputChar === term.globals.lcMoreKeyAbort;
    if (!stop && term.inputChar !== term.globals.lcMoreKeyContinue) return;
    Object.assign(term, { handler, c: 0 });
    if (!stop) term.clear();
    more(term, stop ? [[]] : rows.slice(room - 1));
  };
  term.charMode = true;
  term.lock = false;
}

export function write(term: Writer, text: unknown, paged: boolean): void {
  const source = Array.isArray(text) ? text.join('\n') : String(text);
  const markup = term.mapANSI ? ansiToMarkup(source, term.ANSItrueBlack) : source;
  const glyphs = glyphsOf(term, markup.replaceAll('\r\n', '\n'));
  if (paged && term.r >= term.maxLines - 1) term.clear();
  const rows = (term.wrapping ? wrapped : cut)(glyphs, term);
  (paged ? more : show)(term, rows);
}
