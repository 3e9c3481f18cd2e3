import { expect, test, vi } from 'vitest';
import { createTerminal } from '../../src/index.js';
import { Finder } from '../../src/log/finder.js';
import { createMatcher } from '../../src/log/matcher.js';
import { offsetAt } from '../../src/screen/ranges.js';
import { readText } from '../../src/screen/read-back.js';
import { portOf } from '../../src/store/port.js';

test('matches are counted again when a reflow is over, and not at each of its steps', async () => {
  vi.useFakeTimers();
  const terminal = createTerminal({ cols: 80 });
  terminal.print(`${'word '.repeat(30)}\n`.repeat(2000));
  const screen = { top: 0, rowsInView: 24, scrollTo() {}, showColumns() {}, mark() {} };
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

test('in one huge line each match is found in its place, with few rows laid out', async () => {
  const terminal = createTerminal({ cols: 37, scrollback: 100_000 });
  const items = Array.from(
    { length: 30_000 },
    (_, at) => `\x1b[34mé\x1b[m${at % 1000 ? 'id' : 'key'}:${at},`,
  );
  terminal.println(`before\n${items.join('')}`);
  const port = portOf(terminal);
  const { log } = port;
  const expands = log.scrollback.pages.map((page) => vi.spyOn(page, 'expand'));
  const screen = { top: 0, rowsInView: 24, scrollTo() {}, showColumns() {}, mark() {} };
  const tallies = [];
  const finder = new Finder(
    port,
    () => screen,
    createMatcher('key', {}),
    (tally) => tallies.push(tally),
  );
  for (let at = 0; at < 30; at++) {
    await vi.waitUntil(() => tallies[at], { interval: 1, timeout: 10_000 });
    expect(tallies[at]).toEqual({ current: at + 1, total: 30 });
    const { row, col } = finder.spot;
    const after = readText(log, row, row + 1).slice(offsetAt(log.line(row), col));
    expect(after).toMatch(new RegExp(`^key:${at * 1000},`));
    const laidOut = expands.flatMap((expand) => expand.mock.calls.splice(0)).length;
    expect(laidOut).toBeLessThan(log.lastId / 10);
    finder.step(1);
  }
  finder.stop();
});
