import { expect, test } from 'vitest';
import { createTerminal, findInLog } from '../../src/index.js';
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
  '\x1b[0m',
  '\x1b[0;32m',
  '\x1b[1m',
  '\x1b[44m',
  '\x1b[2;1H',
  '\x1b(B',
  '\x1b[5G',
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

test("a row stays as it came through terminfo's reset, unless that changes a character set", () => {
  const terminal = createTerminal({ rows: 2 });
  terminal.print('\x1b[1ma\x1b(B\x1b[mb\n');
  expect(portOf(terminal).screen.grid[0].expand).toBeDefined();
  terminal.print('\x1b(0\x0e\rq\x1b(Bq\x0fq\n\n\n');
  expect(terminal.getText()).toBe('ab\nqqq\n\n\n');
});

test('styles that a reset undoes change nothing, and those before an erase or after the reset count', () => {
  const PIECES = ['ab', '\x1b[m', '\x1b[0m', '\x1b[0;1m', '\x1b[44m', '\x1b[4:3m', '\x1b[K', '\x1b(B'];
  const STARTS = ['', '\x1b[31m\r', '\x1b]8;;https://example.com\x07\x1b[1"q'];
  for (const start of STARTS) {
    for (let pick = 0; pick < PIECES.length ** 4; pick += 3) {
      const row = [...pick.toString(PIECES.length).padStart(4, '0')].map((at) => PIECES[at]).join('');
      const data = `${start}${row}\x1b[2Hc`;
      const [deferred, direct] = [true, false].map((defers) => stateAfter(data, { cols: 12 }, defers));
      expect(deferred, JSON.stringify(data)).toEqual(direct);
    }
  }
});

test('a row with colons in its styles stays as it came, and they are not in its text', async () => {
  const terminal = createTerminal({ rows: 1 });
  terminal.print('a\x1b[4:3mb\x1b[38:5:1mc');
  expect(portOf(terminal).screen.grid[0].expand).toBeDefined();
  terminal.print('\n');
  expect(terminal.getText()).toBe('abc\n');
  expect(await findInLog(terminal, 'abc')).toHaveLength(1);
});
