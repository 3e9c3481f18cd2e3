import { expect, test, vi } from 'vitest';
import { createTerminal, watchOsc, watchSequence } from '../../../src/index.js';

test.each([
  ['CSI ?J', '\x1b[2J\x1b[?2J', [2], ''],
  ['CSI m', '\x1b[1;;31m\x1b[>4m', [1, 0, 31], ''],
  ['CSI  q', '\x1b[4 q\x1b[4q', [4], ''],
  ['DCS q', '\x1bP$qm\x1b\\\x1bP0;1q#0\x1b\\', [0, 1], '#0'],
  ['DCS +q', '\x1bP+q544e\x1b\\', [0], '544e'],
  ['APC G', '\x1b_Ga=q;AA\x1b\\\x1b_H\x1b\\', [], 'a=q;AA'],
  ['ESC c', '\x1bc\x1b7', [], ''],
])('%s', (id, output, params, data) => {
  const [terminal, handler] = [createTerminal(), vi.fn()];
  const stop = watchSequence(terminal, id, handler);
  for (const piece of output) terminal.print(piece);
  stop();
  terminal.print(output);
  expect(handler.mock.calls).toEqual([[{ params, data }]]);
});

test('a handler sees the cursor at its own place in the output', () => {
  const terminal = createTerminal({ cols: 4 });
  const seen = [];
  watchSequence(terminal, 'CSI z', () => seen.push(terminal.getCursor()));
  terminal.print('a\nbc\x1b[zde\x1b[z!');
  expect(seen).toEqual([
    { row: 1, col: 2 },
    { row: 1, col: 3 },
  ]);
});

test('maxDataLength is the limit of one handler, and onError is told of a longer string', () => {
  const [onError, lengths] = [vi.fn(), []];
  const terminal = createTerminal({ onError });
  watchOsc(terminal, 9, (text) => lengths.push(text.length), { maxDataLength: 100_000 });
  for (const length of [100_000, 100_001, 200_000]) terminal.print(`\x1b]9;${'x'.repeat(length)}\x07.`);
  expect([lengths, terminal.getText(), onError.mock.calls.length]).toEqual([[100_000], '...', 2]);
  expect(onError.mock.lastCall[0].message).toContain(
    'OSC 9 was dropped, because it has more than 100000 characters',
  );
});

test.each(['CSI', 'OSC 9', 'csi J', 'CSI 2J', 7])('the id %j is refused', (id) => {
  expect(() => watchSequence(createTerminal(), id, () => {})).toThrow('id must be CSI, DCS');
});

test("clear with keepLine moves the cursor's line to the top, and an event is no option", () => {
  const terminal = createTerminal({ cols: 5, rows: 3 });
  terminal.print('a\nb\nc\n$ wrapped\x1b[3');
  terminal.clear({ keepLine: true });
  terminal.print('1m!');
  expect([terminal.getText(), terminal.getCursor()]).toEqual(['$ wrapped!', { row: 1, col: 4 }]);
  terminal.clear(new Event('click'));
  expect(terminal.getText()).toBe('');
});

test('text that onLine only returns gets one warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const terminal = createTerminal({ onLine: (line) => `reply to ${line}` });
  terminal.press('a', 'Enter', 'b', 'Enter');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('is not printed')]]);
  warn.mockRestore();
});
