import { checkCommand } from '../editor/commands.js';
import { parseKeys } from '../keys/names.js';
import { lineText, readCell } from '../screen/read.js';
import { parseSpans, sliceSpans, spanText } from '../screen/spans.js';
import { clean } from '../text/strings.js';
import { CORE, Core, coreOf } from './core.js';
import { sendCommand, sendKey, sendText } from './input.js';
import { check, checkOptions, DEFAULTS, integer, STRING, TERMINAL_RULES } from './options.js';
import { readingMethods } from './reading.js';
import { BASE } from './settings.js';
import type { Terminal, TerminalOptions } from './types.js';

/** A terminal of a given size that no one has set options on yet. */
export function bareTerminal(cols = DEFAULTS.cols, rows = DEFAULTS.rows): Terminal {
  const core = new Core(cols, rows);
  const { store, output } = core;
  const { screen } = output;
  screen.scrollback.limit = DEFAULTS.scrollback;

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

  const terminal: Terminal & { [CORE]: Core } = {
    [CORE]: core,
    store,
    ...readingMethods(core),
    print: (data) => output.print(data),
    println: (text) => output.println(text),
    printAt: (row, col, text) => printAt(row, col, text),
    setRow: (row, text) => printAt(row, 0, text, true),
    setStatus(...lines) {
      for (const line of lines) check('A status line', line, STRING);
      store.setState({ status: lines.flatMap((line) => line.split('\n')) });
    },
    printNode(node, options = {}) {
      const { rows = 1, text = '' } = checkOptions(options, { rows: TERMINAL_RULES.rows, text: STRING });
      output.embed(node, rows, clean(text));
    },
    press(...keys) {
      for (const key of keys.flatMap(parseKeys)) sendKey(core, key);
    },
    insert(text) {
      check('text', text, STRING);
      sendText(core, text);
    },
    run(command) {
      checkCommand(command);
      sendCommand(core, command);
    },
    setLocked: (locked) => store.setState({ locked: !!locked }),
    addHistory(line) {
      check('line', line, STRING);
      core.history.add(line);
    },
    clear: () => output.clear(),
    resize(cols, rows) {
      check('cols', cols, TERMINAL_RULES.cols);
      check('rows', rows, TERMINAL_RULES.rows);
      output.resize(cols, rows);
    },
    getText: output.getText,
    getScreen: () => screen.grid.map((row) => lineText(row.line).replace(/(?<! ) +$|\n.*/s, '')),
    getCell(row, col) {
      checkPlace(row, col);
      return readCell(screen, row, col);
    },
  };
  core.terminal = terminal;
  return terminal;
}

/** Makes a terminal: a log, a line editor and a history in one store. It needs no DOM. */
export function createTerminal(options: TerminalOptions = {}): Terminal {
  const checked = checkOptions(options, TERMINAL_RULES);
  const terminal = bareTerminal(checked.cols, checked.rows);
  coreOf(terminal).settings.set(terminal, { rank: BASE, options: checked });
  return terminal;
}
