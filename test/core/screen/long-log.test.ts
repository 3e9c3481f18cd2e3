import { expect, test } from 'vitest';
import { readText } from '../../../src/core/screen/lines/read-lines.js';
import { placeAt, rowText } from '../../../src/core/screen/rows/row.js';
import { portOf } from '../../../src/core/store/port.js';
import { createTerminal } from '../../../src/index.js';
import { runs, soak } from '../../counts.js';
import { heapUsed } from '../../helpers.js';
import { seeded } from '../../seeded.js';

function rowsOf(terminal) {
  const { log } = portOf(terminal);
  return Array.from({ length: log.lastId + 1 - log.firstId }, (_, at) => {
    const row = log.row(log.firstId + at);
    return `${row.start.line}:${row.start.offset} ${rowText(row)}`;
  }).join('\n');
}

test('a resize gives the rows of the new width at once, and changes no stored page', () => {
  const lines = Array.from(
    { length: 6000 },
    (_, at) => `\x1b[32m${at}\x1b[m ${'word '.repeat(at % 30)}\n`,
  ).join('');
  const [resized, direct] = [80, 33].map((cols) => createTerminal({ cols, rows: 10, scrollback: 100_000 }));
  for (const terminal of [resized, direct]) terminal.print(lines);
  const { log } = portOf(resized);
  const pages = log.pages.slice(0, -2);
  for (const cols of [5, 200, 33]) resized.resize(cols, 10);
  expect([rowsOf(resized), resized.getScreen()]).toEqual([rowsOf(direct), direct.getScreen()]);
  expect([pages.length > 10, pages.every((page, at) => page === log.pages[at])]).toEqual([true, true]);
  expect(rowText(log.row(log.rowOf({ line: 2029, offset: 0 })))).toBe('2029 word word word word word wor');
});

/** Numbered words with no newline. One in `rare` is followed by a wide character. */
const hugeLine = (words, rare) =>
  Array.from({ length: words }, (_, at) => {
    const word = at % 3 ? `w${at}. ` : `\x1b[3${at % 7}mw${at}.\x1b[m`;
    return at % rare === rare - 1 ? `${word}日é👍🏽` : word;
  }).join('');

// Odd seeds have wide characters, and seeds above 6 wrap words.
test.each([7, 1, 2, 3, 4, 5, 6, 8].slice(0, runs(8)))(
  'huge lines come out as if printed at the new width: seed %i',
  (seed) => {
    const random = seeded(seed);
    const data = `first\n${hugeLine(50_000 + random(999), [Infinity, 7][seed % 2])}\n${hugeLine(random(30_000), 999)}`;
    const printedAt = (cols) => {
      const terminal = createTerminal({ cols, rows: 10, scrollback: 1_000_000, wrapWords: seed > 6 });
      terminal.print(data);
      return terminal;
    };
    const resized = printedAt(80);
    const { log } = portOf(resized);
    const place = placeAt(log.row(1 + random(4000)), random(70));
    const after = () => readText(log, [place, { line: place.line, offset: place.offset + 12 }]);
    const marked = after();
    for (let step = 0; step < 3; step++) {
      const cols = 20 + random(100);
      const direct = printedAt(cols);
      resized.resize(cols, 10);
      expect(resized.getScreen()).toEqual(direct.getScreen());
      expect([rowsOf(resized) === rowsOf(direct), after()]).toEqual([true, marked]);
    }
  },
);

test('printing and resizing by turns leaves no more pages than printing alone', () => {
  const [resized, direct] = [0, 1].map(() => createTerminal());
  for (let round = 0; round < 3000; round++) {
    for (const terminal of [resized, direct]) terminal.println(`line ${round}`);
    resized.resize(60 + (round % 2), 24);
  }
  expect(portOf(resized).log.pages.length).toBe(portOf(direct).log.pages.length);
});

soak.each([
  ['one endless line', (n) => `\x1b[38;5;${n & 255}m${n} goes on and on and on `],
  [
    'links and clusters on the alternate screen',
    (n) =>
      `\x1b[?47h\x1b[H\x1b]8;;http://a.test/${n}\x07${String.fromCodePoint(0x4e00 + (n % 20_000), 0x300 + (n % 97))}`,
  ],
])('memory stays level under %s', (_, piece) => {
  const terminal = createTerminal({ scrollback: 1000 });
  const flood = (from, to) => {
    for (let n = from; n < to; n++) terminal.print(piece(n));
  };
  flood(0, 20_000);
  const before = heapUsed();
  flood(20_000, 300_000);
  expect(heapUsed() - before).toBeLessThan(1_500_000);
  expect(terminal.getText()).not.toBe('');
});
