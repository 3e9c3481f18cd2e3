import type { GridRow } from '../screen/grid/grid-row.js';
import { readCell } from '../screen/grid/read-cell.js';
import { parseSpans, sliceSpans, spanText } from '../screen/style/spans.js';
import { clean } from '../text/strings.js';
import { check, checkOptions, either, integer, oneOf, STRING } from './checks.js';
import { TERMINAL_RULES } from './options.js';
import type { Output } from './output.js';
import type { Terminal, TerminalStore } from './types.js';

/** A row's trailing spaces, and the further lines of an element's text. */
const BEYOND_ROW = /(?<! ) +$|\n.*/s;

/** An element's text stands on its first row. */
function shownText(row: GridRow): string {
  if (!row.embed) return spanText(row.spans(0, row.written));
  return row.embed[1] ? '' : row.embed[0].text;
}

/** The terminal's methods that write and read the log. They check their arguments. */
export function logMethods(output: Output, store: TerminalStore) {
  const { screen } = output;

  function checkPlace(row: number, col: number) {
    check('row', row, integer(0, screen.rows - 1));
    check('col', col, integer(0, screen.cols - 1));
  }

  /** Each line of `text` goes on the next row, from the same column. */
  function printAt(row: number, col: number, text: string, wholeRow?: boolean) {
    checkPlace(row, col);
    check('text', text, STRING);
    const spans = parseSpans(text);
    let at = 0;
    for (const [index, line] of spanText(spans)
      .split('\n', screen.rows - row)
      .entries()) {
      output.put(row + index, col, sliceSpans(spans, at, at + line.length), wholeRow);
      at += line.length + 1;
    }
  }

  return {
    print: (data) => output.print(data),
    println: (text) => output.println(text),
    printAt: (row, col, text) => printAt(row, col, text),
    setRow: (row, text) => printAt(row, 0, text, true),
    setStatus(...lines) {
      for (const line of lines) check('A status line', line, STRING);
      store.setState({ status: lines.flatMap((line) => line.split('\n')) });
    },
    printNode(node, options = {}) {
      const { rows = 1, text = '' } = checkOptions(options, {
        rows: either(TERMINAL_RULES.rows, oneOf('auto')),
        text: STRING,
      });
      output.embed(node, rows, clean(text));
    },
    clear: () => output.clear(),
    resize(cols, rows) {
      check('cols', cols, TERMINAL_RULES.cols);
      check('rows', rows, TERMINAL_RULES.rows);
      output.resize(cols, rows);
    },
    getText: output.getText,
    getScreen: () => screen.grid.map((row) => shownText(row).replace(BEYOND_ROW, '')),
    getCell(row, col) {
      checkPlace(row, col);
      return readCell(screen.grid[row]!, col);
    },
  } satisfies Partial<Terminal>;
}
