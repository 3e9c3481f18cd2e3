import { expect, test, vi } from 'vitest';
import { createTerminal } from '../../src/index.js';
import { portOf } from '../../src/store/port.js';
import { seeded } from '../seeded.js';
import { generate } from './generate.js';

const TEXTS = [
  'a',
  'hello world',
  'xyzxyzxyzxyzxyz',
  '日本',
  'é█',
  'e\u0301',
  '❤️',
  '👩‍👧',
  '🇯🇵',
  '\u200b',
  'का',
  '\ud800x',
];
const MOVES = [
  '\r',
  '\r',
  '\r\n',
  '\r\n',
  '\n',
  '\t',
  '\x1b[K',
  '\x1b[2K',
  '\x1b[H',
  '\x1b[2A',
  '\x1b[m',
  '\x1b[1m',
];

/** Output that is mostly of the kind that can be deferred. */
function everydayOutput(seed) {
  const random = seeded(seed);
  const rare = generate(seed, 150, TEXTS);
  return rare
    .map(
      (piece) =>
        [piece, TEXTS[random(TEXTS.length)], ...Array(2).fill(MOVES[random(MOVES.length)])][random(4)],
    )
    .join('');
}

function stateAfter(data, options, defers) {
  const terminal = createTerminal({ rows: 4, ...options });
  const { screen } = portOf(terminal);
  // The interpreter's slowest path, which all others must agree with.
  if (!defers) Object.defineProperty(screen, 'printsPlainly', { value: false });
  terminal.print(data);
  const text = terminal.getText();
  const cells = ({ spans, wrapped }) => [
    wrapped,
    spans.flatMap(({ text, style }) => [...text].map((char) => char + Object.values(style))),
  ];
  const rows = Array.from({ length: screen.lastId + 1 - screen.firstId }, (_, at) =>
    cells(screen.line(screen.firstId + at)),
  );
  return { text, rows, cursor: screen.cursor };
}

test.each([{ cols: 12 }, { cols: 30 }, { cols: 30, convertEol: false }, { cols: 20, wrapWords: true }])(
  'rows that are laid out later are those that would have been laid out at once: %j',
  (options) => {
    for (let seed = 1; seed <= 400; seed++) {
      const data = everydayOutput(seed);
      expect(stateAfter(data, options, true), `seed ${seed}`).toEqual(stateAfter(data, options, false));
    }
  },
);

test('a long log reflows what is in view at once, and the rest afterwards', () => {
  vi.useFakeTimers();
  const lines = Array.from(
    { length: 6000 },
    (_, at) => `\x1b[32m${at}\x1b[m ${'word '.repeat(at % 30)}\n`,
  ).join('');
  const [resized, direct] = [80, 33].map((cols) => createTerminal({ cols, rows: 10, scrollback: 100_000 }));
  for (const terminal of [resized, direct]) terminal.print(lines);
  const [log, wanted] = [resized, direct].map((terminal) => portOf(terminal).log);
  const textAt = (from, row) =>
    from
      .line(row)
      .spans.map(({ text }) => text)
      .join('');
  const spot = { row: 0, col: 0 };
  while (!textAt(log, spot.row).startsWith('2029 ')) spot.row++;
  log.spots.add(spot);

  for (const cols of [5, 200, 33]) resized.resize(cols, 10);
  expect([resized.getText(), resized.getScreen()]).toEqual([direct.getText(), direct.getScreen()]);
  expect(textAt(log, spot.row)).toBe('2029 word word word word word wor');
  expect(log.lastId).not.toBe(wanted.lastId);

  for (const terminal of [resized, direct]) terminal.print('more '.repeat(100));
  vi.runAllTimers();
  vi.useRealTimers();
  const all = (from) => Array.from({ length: from.lastId + 1 }, (_, row) => textAt(from, row));
  expect(all(log)).toEqual(all(wanted));
  expect(textAt(log, spot.row)).toMatch(/^2029 /);
});
