import { expect, test } from 'vitest';
import { parseArgs } from '../../../src/index.js';

test('arguments have their value, quoting and position', () => {
  expect(parseArgs(' a\\ b "c \\"d" \'\\n\' `e`f ""').args).toEqual([
    { value: 'a b', quote: '', start: 1, end: 5 },
    { value: 'c "d', quote: '"', start: 6, end: 13 },
    { value: '\\n', quote: "'", start: 14, end: 18 },
    { value: 'ef', quote: '`', start: 19, end: 23 },
    { value: '', quote: '"', start: 24, end: 26 },
  ]);
});

test.each([
  ['-ab --long --key="a b" x', { a: true, b: true, long: true, key: 'a b' }, ['x']],
  ['-n 5 --out f -vn7', { n: '7', out: 'f', v: true }, []],
  ['- -5 "-q" -- -z', {}, ['-', '-5', '-q', '-z']],
  ['--__proto__=x', { ['__proto__']: 'x' }, []],
])('the options of %s', (line, options, positionals) => {
  const parsed = parseArgs(line, { valued: ['n', 'out'] });
  expect([Object.entries(parsed.options), parsed.positionals]).toEqual([
    Object.entries(options),
    positionals,
  ]);
});

test('an unclosed quote and a missing value are named', () => {
  expect(() => parseArgs('say `hi')).toThrow('Unclosed ` quote at column 5.');
  expect(() => parseArgs('-n', { valued: ['n'] })).toThrow('The option -n needs a value.');
});

test('a word of a million option letters is read to its end', () => {
  expect({ ...parseArgs(`-${'a'.repeat(1_000_000)}n5`, { valued: ['n'] }).options }).toEqual({
    a: true,
    n: '5',
  });
});
