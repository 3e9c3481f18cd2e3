import { readCell } from '../screen/grid/read-cell.js';
import { screenText } from '../screen/log.js';
import { createEmbed, parseSpans, sliceSpans, spanText } from '../screen/style/spans.js';
import { clean } from '../text/strings.js';
import { BOOLEAN, check, checkOptions, integer, STRING } from './checks.js';
import type { Output } from './output.js';
import { NODE_RULES, OUTPUT_RULES } from './output-options.js';
import type { Terminal, TerminalStore } from './types.js';

/** The terminal's methods that write and read the log. They validate their arguments. */
export function logMethods(output: Output, store: TerminalStore) {
  const { screen, log } = output;

  function checkPlace(row: number, col: number) {
    check('row', row, integer(0, log.rows - 1));
    check('col', col, integer(0, log.cols - 1));
  }

  /** Each line of `text` goes on the next row, from the same column. */
  function printAt(row: number, col: number, text: string, wholeRow?: boolean) {
    if (!output.target.isAddressable) throw new Error('A transcript has no screen to write at. Use print.');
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
      const { rows = 1, text = '' } = checkOptions(options, NODE_RULES);
      output.embed(createEmbed(node, rows, clean(text)));
    },
    // Ignore unknown properties, because `onClick={terminal.clear}` passes an event.
    clear(options?: { keepLine?: boolean | undefined }) {
      const keepLine = options?.keepLine ?? false;
      check('keepLine', keepLine, BOOLEAN);
      output.clear(keepLine);
    },
    getCursor: () => ({ row: log.cursorId - log.topId, col: Math.min(log.col, log.cols - 1) }),
    resize(cols, rows) {
      check('cols', cols, OUTPUT_RULES.cols);
      check('rows', rows, OUTPUT_RULES.rows);
      output.resize(cols, rows);
    },
    getText: output.getText,
    getScreen: () => screenText(log),
    getCell(row, col) {
      checkPlace(row, col);
      return readCell(output.target.cellsOf(row), col);
    },
  } satisfies Partial<Terminal>;
}
