import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runs } from '../../counts.js';
import { seeded } from '../../seeded.js';
import { generate } from './generate.js';
import { linesSideBySide, sideBySide } from './xterm.js';

const isScrollUp = (piece) => /^\x1b\[\d*S$/.test(piece);

function expectAlike(pieces, seed, options) {
  const { ours, theirs } = sideBySide(pieces, 12, 6, options);
  if (!pieces.some(isScrollUp)) return expect(ours, `seed ${seed}`).toEqual(theirs);
  // xterm keeps the rows that SU scrolls away, as we do, and xterm.js drops them.
  expect({ ...ours, scrollback: [] }, `seed ${seed}`).toEqual({ ...theirs, scrollback: [] });
  expectAlike(
    pieces.filter((piece) => !isScrollUp(piece)),
    seed,
    options,
  );
}

// A last character shows where the cursor ended up.
test('generated sequences give the same cells and styles as in xterm.js', () => {
  for (let seed = 1; seed <= runs(1500); seed++) {
    expectAlike([...generate(seed, 40), '@'], seed);
  }
});

// Text only, and with wrapping on: the two differ on what is left of a wide character that is half overwritten.
test('generated sequences with wide and combining characters give the same text as in xterm.js', () => {
  for (let seed = 1; seed <= runs(1000); seed++) {
    const pieces = generate(seed, 40, ['a', 'bc', '日本', 'hello 語 world', 'e\u0301', '😀']);
    expectAlike([...pieces.filter((piece) => piece !== '\x1b[?7l'), '@'], seed, { styles: false });
  }
});

const WORDS = ['a', 'bc', '日本', 'hello 語 world', 'e\u0301', '😀', 'abcdefghi', '\t'];

test.each([
  [12, 'abcdefghi\t日本'],
  [6, 'abcde漢\rxyz'],
  [6, 'abcdefghi\x1b[1;2H\x1b[P'],
  [6, 'abcdefghijklmno\x1b[2;1H\x1b[6X'],
  [6, 'abcdefghi\x1b[1;1H\x1b[2K'],
])('at %i columns, %j stays one line wherever it goes', (cols, text) => {
  for (const after of [
    [],
    ['\x1b[4H\r\n\n\n\n\nz'],
    ['\x1b[4H', { cols, rows: 2 }, { cols, rows: 5 }, 'z'],
  ]) {
    const [ours, theirs] = linesSideBySide([text, ...after], cols, 4);
    expect(ours).toBe(theirs);
  }
});

test('generated sequences give the lines that xterm.js has wrapped', () => {
  for (let seed = 1; seed <= runs(3000); seed++) {
    const pieces = generate(seed, 40, WORDS).filter((piece) => piece !== '\x1b[?7l' && !isScrollUp(piece));
    const [ours, theirs] = linesSideBySide(pieces, 12, 6);
    expect(ours, `seed ${seed}`).toBe(theirs);
  }
});

// xterm.js does not move the cursor with its text, so it is resized between lines.
test('resizes break no line that xterm.js keeps whole, on either screen', () => {
  for (let seed = 1; seed <= runs(1000); seed++) {
    const random = seeded(seed);
    const line = () => Array.from({ length: random(9) }, () => WORDS[random(WORDS.length)]).join('');
    const resize = () => ({ cols: 4 + random(20), rows: 2 + random(8) });
    const steps = Array.from({ length: 12 }, () => (random(3) ? `${line()}\r\n` : resize()));
    const alternate = ['\x1b[?1049h', line(), { cols: 13 + random(9), rows: 6 }];
    const [ours, theirs] = linesSideBySide(seed % 5 ? steps : alternate, 12, 6);
    expect(ours, `seed ${seed}`).toBe(theirs);
  }
});

// Each recording is what the program wrote to an 80 by 24 pty with TERM=xterm-256color.
const folder = join(import.meta.dirname, 'recordings');
test.each(readdirSync(folder))('%s looks as in xterm.js all the way through', (name) => {
  const bytes = new Uint8Array(readFileSync(join(folder, name)));
  for (let step = 1; step <= 20; step++) {
    const { ours, theirs } = sideBySide([bytes.subarray(0, Math.ceil((bytes.length * step) / 20))], 80, 24);
    expect(ours, `step ${step}`).toEqual(theirs);
  }
});
