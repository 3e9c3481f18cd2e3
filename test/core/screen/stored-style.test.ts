import { expect, test } from 'vitest';
import { fromStored, toStored } from '../../../src/core/screen/lines/stored-style.js';
import { BOLD, PLAIN, RGB, sameStyle } from '../../../src/core/screen/style/style.js';

const orange = { ...PLAIN, fg: RGB | 0xff8000 };

test('a style that sets only a true colour for the text is stored without an object', () => {
  expect(toStored(orange)).toBeTypeOf('number');
  expect(fromStored(toStored(PLAIN))).toBe(PLAIN);
});

test.each([
  {},
  { fg: 0 },
  { flags: BOLD },
  { bg: 0 },
  { underlineColor: 3 },
  { link: 'https://example.com' },
  { role: 'match' },
])('a style with %j comes back as it was stored', (more) => {
  const style = { ...orange, ...more };
  expect(sameStyle(fromStored(toStored(style)), style)).toBe(true);
});
