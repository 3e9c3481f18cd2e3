import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createTerminal } from '../../src/index.js';
import { spanText } from '../../src/screen/spans.js';
import { portOf } from '../../src/store/port.js';
import { seeded } from '../seeded.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const textAt = (log, row) => spanText(log.line(row).spans);
const rowsOf = (log) =>
  Array.from({ length: log.lastId + 1 }, (_, row) => (log.line(row).wrapped ? '+' : ' ') + textAt(log, row));

test('a long log reflows what is in view at once, and the rest afterwards', () => {
  const lines = Array.from(
    { length: 6000 },
    (_, at) => `\x1b[32m${at}\x1b[m ${'word '.repeat(at % 30)}\n`,
  ).join('');
  const [resized, direct] = [80, 33].map((cols) => createTerminal({ cols, rows: 10, scrollback: 100_000 }));
  for (const terminal of [resized, direct]) terminal.print(lines);
  const [log, wanted] = [resized, direct].map((terminal) => portOf(terminal).log);
  const spot = { row: 0, col: 0 };
  while (!textAt(log, spot.row).startsWith('2029 ')) spot.row++;
  log.spots.add(spot);

  for (const cols of [5, 200, 33]) resized.resize(cols, 10);
  expect([resized.getText(), resized.getScreen()]).toEqual([direct.getText(), direct.getScreen()]);
  expect(textAt(log, spot.row)).toBe('2029 word word word word word wor');
  expect(log.lastId).not.toBe(wanted.lastId);

  for (const terminal of [resized, direct]) terminal.print('more '.repeat(100));
  vi.runAllTimers();
  expect(rowsOf(log)).toEqual(rowsOf(wanted));
  expect(textAt(log, spot.row)).toMatch(/^2029 /);
});

/** Numbered words with no newline. One in `rare` is followed by a wide character. */
const hugeLine = (words, rare) =>
  Array.from({ length: words }, (_, at) => {
    const word = at % 3 ? `w${at}.` : `\x1b[3${at % 7}mw${at}.\x1b[m`;
    return at % rare === rare - 1 ? `${word}日é` : word;
  }).join('');

test('one huge line is reflowed a part at a time', () => {
  const terminal = createTerminal({ cols: 80, scrollback: 100_000 });
  const { log } = portOf(terminal);
  terminal.print(hugeLine(200_000, 150_000));
  const before = log.lastId;
  terminal.resize(40, 24);
  expect(log.lastId).toBeLessThan(before * 1.2);
  vi.runAllTimers();
  expect(log.lastId).toBeGreaterThanOrEqual(before * 2 - 1);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('huge lines come out as if printed at the new width: seed %i', (seed) => {
  const random = seeded(seed);
  const lines = [
    hugeLine(50_000 + random(999), [Infinity, 20_000][seed % 2]),
    hugeLine(random(30_000), Infinity),
  ];
  const data = `first\n${lines.map((line, at) => (at ? line.replaceAll('w', 'v') : line)).join('\n')}`;
  const printedAt = (cols) => {
    const terminal = createTerminal({ cols, rows: 10, scrollback: 1_000_000, wrapWords: seed === 8 });
    terminal.print(data);
    return terminal;
  };
  const resized = printedAt(80);
  const { log } = portOf(resized);
  const spots = Array.from({ length: 3 }, () => ({ row: 1 + random(4000), col: random(70) }));
  const after = ({ row, col }) =>
    [0, 1, 2, 3].reduce((text, at) => text + textAt(log, row + at), '').substr(col, 12);
  const marked = spots.map(after);
  for (const spot of spots) log.spots.add(spot);

  let direct;
  for (let step = 0; step < 4; step++) {
    const cols = 20 + random(100);
    direct = printedAt(cols);
    resized.resize(cols, 10);
    expect(resized.getScreen()).toEqual(direct.getScreen());
    expect(resized.getText() === direct.getText()).toBe(true);
    for (let tasks = random(5); tasks >= 0; tasks--) {
      expect(spots.map(after)).toEqual(marked);
      vi.advanceTimersToNextTimer();
    }
  }
  vi.runAllTimers();
  expect(rowsOf(log)).toEqual(rowsOf(portOf(direct).log));
  expect(spots.map(after)).toEqual(marked);
});

test('the pages of a flood are compacted at once, and then at most every 100 ms', async () => {
  const terminal = createTerminal();
  const loose = () => portOf(terminal).log.scrollback.pages.filter((page) => !page.isCompact).length;
  const counts = [];
  for (let write = 0; write < 2; write++) {
    await terminal.print('plain\n\x1b[31mred\nred\x1b[m\n'.repeat(300));
    counts.push(loose());
  }
  const { log } = portOf(terminal);
  const lines = () => Array.from({ length: log.topId }, (_, row) => log.line(row));
  const before = lines();
  vi.runAllTimers();
  expect([...counts, loose()]).toEqual([1, 4, 1]);
  expect(lines()).toEqual(before);
});
