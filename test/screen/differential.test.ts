import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from './generate.js';
import { sideBySide } from './xterm.js';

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
  for (let seed = 1; seed <= 1500; seed++) {
    expectAlike([...generate(seed, 40), '@'], seed);
  }
});

// Text only, and with wrapping on: the two differ on what is left of a wide character that is half overwritten.
test('generated sequences with wide and combining characters give the same text as in xterm.js', () => {
  for (let seed = 1; seed <= 1000; seed++) {
    const pieces = generate(seed, 40, ['a', 'bc', '日本', 'hello 語 world', 'e\u0301', '😀']);
    expectAlike([...pieces.filter((piece) => piece !== '\x1b[?7l'), '@'], seed, { styles: false });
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
