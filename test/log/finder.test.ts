import { expect, test, vi } from 'vitest';
import { createTerminal } from '../../src/index.js';
import { Finder } from '../../src/log/finder.js';
import { createMatcher } from '../../src/log/matcher.js';
import { portOf } from '../../src/store/port.js';

test('matches are counted again when a reflow is over, and not at each of its steps', async () => {
  vi.useFakeTimers();
  const terminal = createTerminal({ cols: 80 });
  terminal.print(`${'word '.repeat(30)}\n`.repeat(2000));
  const screen = { top: 0, rowsInView: 24, scrollTo() {}, mark() {} };
  const totals = [];
  const matcher = createMatcher('found', {});
  const finder = new Finder(
    portOf(terminal),
    () => screen,
    matcher,
    ({ total }) => totals.push(total),
  );
  await vi.runAllTimersAsync();
  terminal.println('found');
  for (let cols = 79; cols > 70; cols--) {
    terminal.resize(cols, 24);
    await vi.advanceTimersByTimeAsync(60);
  }
  await vi.runAllTimersAsync();
  finder.stop();
  vi.useRealTimers();
  expect(totals).toEqual([0, 1]);
});
