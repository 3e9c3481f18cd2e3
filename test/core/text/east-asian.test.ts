import { eastAsianWidth as documented } from 'get-east-asian-width';
import { expect, test } from 'vitest';
import { eastAsianWidth } from '../../../src/core/text/east-asian.js';

test("every character that takes room has the width in Unicode's table", () => {
  const chars = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
  const spacing = chars.filter((char) => !/[\p{Cn}\p{Mn}\p{Me}\p{Cf}]/u.test(char));
  expect(spacing.filter((char) => eastAsianWidth(char) !== documented(char.codePointAt(0)))).toEqual([]);
});
