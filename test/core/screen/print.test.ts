import { expect, test } from 'vitest';
import { rowText } from '../../../src/core/screen/rows/row.js';
import { portOf } from '../../../src/core/store/port.js';
import { createTerminal } from '../../../src/index.js';
import { runs } from '../../counts.js';
import { seeded } from '../../seeded.js';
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
  '\x1b[0m',
  '\x1b[0;32m',
  '\x1b[1m',
  '\x1b[44m',
  '\x1b[2;1H',
  '\x1b(B',
  '\x1b[5G',
];

/** Output that is mostly text, styles and the commonest moves. */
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

function stateAfter(data, options, fillsRuns) {
  const terminal = createTerminal({ rows: 4, ...options });
  const { screen, log } = portOf(terminal);
  if (!fillsRuns) Object.defineProperty(screen, 'printsPlainly', { value: false });
  terminal.print(data);
  const cells = ({ spans, start }) => [
    start,
    spans.flatMap(({ text, style }) => [...text].map((char) => char + Object.values({ ...style, slot: 0 }))),
  ];
  const rows = Array.from({ length: log.lastId + 1 - log.firstId }, (_, at) =>
    cells(log.row(log.firstId + at)),
  );
  return {
    text: terminal.getText(),
    rows,
    cursor: { ...screen.cursor, style: { ...screen.cursor.style, slot: 0 } },
  };
}

test.each([{ cols: 12 }, { cols: 30 }, { cols: 30, convertEol: false }, { cols: 20, wrapWords: true }])(
  'text that is written a run at a time comes out as it does a character at a time: %j',
  (options) => {
    for (let seed = 1; seed <= runs(400); seed++) {
      const data = everydayOutput(seed);
      expect(stateAfter(data, options, true), `seed ${seed}`).toEqual(stateAfter(data, options, false));
    }
  },
);

test.each([2, 7, 12])('a row looks the same above the grid as it did in it: %i columns', (cols) => {
  for (let seed = 1; seed <= runs(400); seed++) {
    const terminal = createTerminal({ cols, rows: 4 });
    const { log } = portOf(terminal);
    terminal.print(everydayOutput(seed));
    const { topId } = log;
    const look = () => [0, 1, 2, 3].map((y) => [log.row(topId + y).start, rowText(log.row(topId + y))]);
    const before = look();
    terminal.print('\x1b[r\x1b[4S');
    expect(look(), `seed ${seed}`).toEqual(before);
  }
});

test('a line goes on though a program has erased what made it run on', () => {
  const terminal = createTerminal({ cols: 5 });
  terminal.print('1234567\x1b[1;3H\x1b[K');
  expect(terminal.getText()).toBe('1267');
});
