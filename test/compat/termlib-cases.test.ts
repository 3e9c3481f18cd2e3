import { afterAll, expect, test } from 'vitest';
import { Terminal } from '../../src/compat/termlib/index.js';
import { readCases } from '../cases/read.js';

/** Runs of non-blank cells in one style, as `[row, column, length, style vector]`. */
function styledRuns({ charBuf, styleBuf }) {
  const runs = [];
  for (const [row, codes] of charBuf.entries()) {
    for (const [col, code] of codes.entries()) {
      const style = styleBuf[row][col];
      if (code <= 32 || !style) continue;
      const last = runs.at(-1);
      if (last?.[0] === row && last[1] + last[2] === col && last[3] === style) last[2]++;
      else runs.push([row, col, 1, style]);
    }
  }
  return runs;
}

const cases = readCases('termlib-output.jsonl');

// The adapter's React roots are never unmounted, so their last frames must be drawn before the window goes.
afterAll(() => new Promise((resolve) => setTimeout(resolve, 200)));

test.each([...new Set(cases.map(({ group }) => group))])('recorded termlib.js output: %s', (name) => {
  for (const { cols, rows, calls, expect: expected } of cases.filter(({ group }) => group === name)) {
    document.body.innerHTML = '<div id="termDiv"></div>';
    const term = new Terminal({ cols, rows, initHandler() {} });
    term.open();
    for (const [method, ...args] of calls) term[method](...args);
    const text = term.charBuf.map((codes) =>
      String.fromCharCode(...codes.map((code) => Math.max(code, 32))).trimEnd(),
    );
    expect({ rows: text, r: term.r, c: term.c, styled: styledRuns(term) }, JSON.stringify(calls)).toEqual(
      expected,
    );
    expect(term._display.port.terminal.getScreen()).toEqual(expected.rows);
  }
});
