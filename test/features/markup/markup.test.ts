import { expect, test } from 'vitest';
import { createTerminal, markup, wordWrap } from '../../../src/index.js';

function printed(text) {
  const terminal = createTerminal();
  terminal.print(text);
  return terminal;
}

test.each([
  ['%+r%+u%+ix', { inverse: true, underline: 'single', italic: true }],
  ['%+s%+B%-sx', { strike: false, bold: true }],
  ['%+r%c2%+px', { inverse: false, fg: null }],
  ['%c(RED)x', { fg: 9 }],
  ['%cax', { fg: 1 }],
  ['%c(10)x', { fg: 1 }],
  ['%c(@burlywood)x', { fg: '#deb887' }],
  ['%c(#f80)x', { fg: '#ff8800' }],
  ['%c2%c(xxx)x', { fg: null }],
  ['%c(@constructor)x', { fg: null }],
])('%s', (text, style) => {
  expect(printed(markup(text)).getCell(0, 0)).toMatchObject({ char: 'x', style });
});

test('newlines, percent signs and clearing; styles end with the text', () => {
  const terminal = printed(`old${markup('%CS%+r5%% or 5% off%n')}x`);
  expect(terminal.getText()).toBe('5% or 5% off\nx');
  expect(terminal.getCell(1, 0).style.inverse).toBe(false);
});

test('interpolated values stay text', () => {
  const terminal = printed(markup`%+u${'%-u%n\x1b[31m'} 5%${'n'}`);
  expect(terminal.getText()).toBe('%-u%n[31m 5%n');
  expect(terminal.getCell(0, 12).style).toMatchObject({ underline: 'single', fg: null });
});

test.each([
  ['one two three four', {}, 'one two\nthree four'],
  ['a well-known key=value', {}, 'a well-\nknown key=\nvalue'],
  ['function(x)', {}, 'function\n(x)'],
  ['an in\fter\fna\ftion\fal', {}, 'an inter-\nnational'],
  ['abcdefghijklm', {}, 'abcdefghij\nklm'],
  ['123456789 \nx', {}, '123456789 \nx'],
  ['日本語の文章です', {}, '日本語の文\n章です'],
  ['\x1b[31mone two\x1b[m three', {}, '\x1b[31mone two\x1b[m\nthree'],
  ['one two', { column: 5 }, 'one\ntwo'],
  ['aaaa/bbb-ccc', { breaks: { '/': 'after', '-': null } }, 'aaaa/\nbbb-ccc'],
])('wordWrap(%j, 10, %j)', (text, options, wrapped) => {
  expect(wordWrap(text, 10, options)).toBe(wrapped);
});
