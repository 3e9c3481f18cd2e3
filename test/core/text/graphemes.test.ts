import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { nextBoundary, previousBoundary } from '../../../src/core/text/graphemes.js';
import { difference } from '../../../src/core/text/strings.js';
import { skip } from '../../../src/core/text/words.js';
import { runs } from '../../counts.js';

const piece = fc.oneof(
  fc.constantFrom(...'a \n日👨👩\u200d\ufe0f\u0301🇯🇵🏽क्षि\u1112\u1161\u11ab한ｶﾞ\u0600\u200bำ'),
  fc.string({ unit: 'grapheme', maxLength: 1 }),
);
const text = fc.array(piece, { maxLength: 14 }).map((parts) => parts.join(''));

test('the fast path finds the same boundaries as Intl.Segmenter, in both directions', () => {
  fc.assert(
    fc.property(text, (sample) => {
      for (const { index, segment } of new Intl.Segmenter().segment(sample)) {
        expect(nextBoundary(sample, index)).toBe(index + segment.length);
        expect(previousBoundary(sample, index + segment.length)).toBe(index);
      }
    }),
    { seed: 1, numRuns: runs(5000) },
  );
});

test('a difference turns one text into the other without cutting a surrogate pair', () => {
  fc.assert(
    fc.property(text, text, (before, after) => {
      const change = difference(before, after);
      expect(before.slice(0, change.from) + change.text + before.slice(change.to)).toBe(after);
      expect(change.text.isWellFormed()).toBe(true);
    }),
    { seed: 1, numRuns: runs(3000) },
  );
});

test.each(['e\u0301', '🇯🇵'])(
  'going back over a run of %s reads each part a few times, not once for each step',
  (grapheme) => {
    const text = grapheme.repeat(2000);
    const reads = vi.spyOn(String.prototype, 'codePointAt');
    expect(skip(text, text.length, -1, () => true)).toBe(0);
    expect(reads.mock.calls.length).toBeLessThan(20 * text.length);
    reads.mockRestore();
  },
);
