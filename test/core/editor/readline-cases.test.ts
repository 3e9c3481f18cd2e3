import { expect, test } from 'vitest';
import { createTerminal } from '../../../src/index.js';
import { readCases } from '../../cases/read.js';

test.each(['gnu-readline.jsonl'])('every answer recorded from GNU Readline in %s', (file) => {
  const cases = readCases(file);
  const wrong = cases.flatMap((sample) => {
    const terminal = createTerminal();
    for (const line of sample.history) terminal.addHistory(line);
    terminal.gets('', { initial: sample.text });
    terminal.press(...sample.keys);
    const { text, cursor } = terminal.store.getState().buffer;
    return text === sample.expect.text && cursor === sample.expect.cursor
      ? []
      : [JSON.stringify({ ...sample, got: { text, cursor } })];
  });
  expect(cases.length).toBeGreaterThan(0);
  expect(wrong).toEqual([]);
});
