import { expect, test, vi } from 'vitest';
import { END } from '../../../src/core/screen/lines/place.js';
import { readText } from '../../../src/core/screen/lines/read-lines.js';
import { portOf } from '../../../src/core/store/port.js';
import { Finder } from '../../../src/features/find/finder.js';
import { createMatcher } from '../../../src/features/find/matcher.js';
import { createTerminal } from '../../../src/index.js';
import { Extensions } from '../../../src/view/dom/screen/draw/extensions.js';

function search(terminal, query) {
  const { log } = portOf(terminal);
  const screen = { log, topPlace: log.start, reveal() {}, options: { extensions: new Extensions() } };
  const tallies = [];
  const finder = new Finder(
    portOf(terminal),
    () => screen,
    createMatcher(query, {}),
    (tally) => tallies.push(tally),
  );
  return { finder, tallies, after: () => readText(log, [finder.place, END]) };
}

test('the count follows output and trimming, and the current match stays', async () => {
  const terminal = createTerminal({ rows: 2, scrollback: 3 });
  terminal.print('found 1\nfound 2\n');
  const { finder, tallies, after } = search(terminal, 'found');
  finder.step(1);
  await vi.waitFor(() => expect(tallies.at(-1)).toEqual({ current: 2, total: 2 }));
  terminal.print('found 3\nfound 4\nfound 5\n');
  await vi.waitFor(() => expect(tallies.at(-1)).toEqual({ current: 1, total: 4 }));
  expect(after()).toMatch(/^found 2/);
  finder.stop();
});

test('in one huge line each match is found in its place', async () => {
  const terminal = createTerminal({ cols: 37, scrollback: 100_000 });
  const items = Array.from(
    { length: 30_000 },
    (_, at) => `\x1b[34mé\x1b[m${at % 1000 ? 'id' : 'key'}:${at},`,
  );
  terminal.println(`before\n${items.join('')}`);
  const { finder, tallies, after } = search(terminal, 'key');
  for (let at = 0; at < 30; at++) {
    await vi.waitUntil(() => tallies[at], { interval: 1, timeout: 10_000 });
    expect(tallies[at]).toEqual({ current: at + 1, total: 30 });
    expect(after().slice(0, 20)).toMatch(new RegExp(`^key:${at * 1000},`));
    finder.step(1);
  }
  finder.stop();
});
