import { eastAsianWidth as documented } from 'get-east-asian-width';
import { expect, test } from 'vitest';
import { eastAsianWidth } from '../../src/text/east-asian.js';

test("every code point has the width that the package's documented function gives", () => {
  const codes = Array.from({ length: 0x110000 }, (_, code) => code);
  expect(codes.filter((code) => eastAsianWidth(code) !== documented(code))).toEqual([]);
});
