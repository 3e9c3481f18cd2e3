import { readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { styledLines } from '../../../src/core/screen/lines/read-lines.js';
import { DARK, LIGHT } from '../../../src/core/screen/style/stock-colors.js';
import { UNWRITTEN } from '../../../src/core/screen/style/style.js';
import { portOf } from '../../../src/core/store/port.js';
import { Ansi } from '../../../src/features/ansi/index.js';
import { staticLines } from '../../../src/features/ansi/static-text.js';
import { createTerminal } from '../../../src/index.js';
import { runs, soak } from '../../counts.js';
import { seeded } from '../../seeded.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const html = (children, props) => renderToStaticMarkup(createElement(Ansi, { ...props, children }));
const textOf = (ansi) =>
  staticLines(ansi)
    .map((spans) => spans.map(({ text }) => text).join(''))
    .join('\n');

/** Each line as a list of characters with their styles. Empty lines at the end are left out. */
function described(lines) {
  const describe = ({ text, style: { flags, fg, bg, underlineColor, link } }) =>
    [...text].map((char) => `${char} ${flags & (UNWRITTEN - 1)} ${fg} ${bg} ${underlineColor} ${link}`);
  const all = lines.map((spans) => spans.flatMap(describe));
  return all.slice(0, all.findLastIndex((line) => line.length) + 1);
}

function expectAsInTranscript(ansi) {
  const terminal = createTerminal({ transcript: true });
  terminal.print(ansi);
  terminal.getText();
  const lines = Array.from(styledLines(portOf(terminal).log), ({ spans }) => spans);
  expect(described(staticLines(ansi)), JSON.stringify(ansi.slice(0, 900))).toEqual(described(lines));
}

const PIECES = [
  ...['word', ' ', 'a longer text', '日本', 'e\u0301', '\u0301', '👍🏽', '❤️', '👨‍👩‍👧', '🇯🇵', '\u200b', '─'],
  ...['\n', '\n', '\r\n', '\r', '\b', '\t', '\x07', '\x1bM', '\x1b]0;title\x07', '\x1b[?25l'],
  ...'m 1m 2m 4:3m 7m 31m 44m 39m 38;5;200m 48;2;1;2;3m 58;5;3m'.split(' ').map((end) => `\x1b[${end}`),
  ...'K 1K 2K A 2A B 3B C 5C D 3D E F G 6G J'.split(' ').map((end) => `\x1b[${end}`),
  ...['\x1b]8;;https://example.com\x1b\\', '\x1b]8;;\x1b\\', '\x1b7saved\nmore\x1b8'],
];

test('generated output has the text and styles that it has in a transcript', () => {
  for (let seed = 0; seed < runs(3000); seed++) {
    const random = seeded(seed * 7919);
    expectAsInTranscript(
      Array.from({ length: 2 + random(40) }, () => PIECES[random(PIECES.length)]).join(''),
    );
  }
});

test.each(['chalk-ora', 'git', 'vitest'])('so has the recording of %s', (name) => {
  expectAsInTranscript(read(`../../core/screen/recordings/${name}.ansi`));
});

test('the cursor reaches up as far as in a transcript', () => {
  expectAsInTranscript(`${'line\n'.repeat(300)}\x1b[999Aup`);
});

test.each(['\x1b[2J\x1b[H', '\x1bc', '\x1b[1;3H'])('%j starts a new line, and destroys nothing', (clear) => {
  expectAsInTranscript(`first\nsecond\x1b[A${clear}third`);
});

test('a move far to the right adds a bounded number of spaces', () => {
  expect(textOf('a\x1b[60000Cb')).toHaveLength(1002);
});

test('a line that is redrawn a million times leaves one line', () => {
  expect(textOf(`${'\r\x1b[K\x1b[36m50%\x1b[m'.repeat(1_000_000)}\rall`)).toBe('all');
});

soak('10 MB of lines, or in one line, come out whole', () => {
  expect(html(`\x1b[32m${'x'.repeat(90)}\x1b[m ok\n`.repeat(100_000)).match(/ ok/g)).toHaveLength(100_000);
  expect(textOf(`${'x'.repeat(10_000_000)}${'\x1b[1K'.repeat(100_000)}y`).trimStart()).toBe('y');
});

test('text stays text, and only safe addresses become links', () => {
  const link = (address) => `\x1b]8;;${address}\x07label\x1b]8;;\x07`;
  const output = `<b> ${link('javascript:alert(1)')} ${link('https://a.example/')} (https://\x1b[1mb.example/x).`;
  const hrefs = (props) => [...html(output, props).matchAll(/href="(.*?)"/g)].map(([, href]) => href);
  expect(html(output)).toContain('&lt;b&gt;');
  expect(hrefs()).toEqual(['https://a.example/', 'https://b.example/x']);
  expect(hrefs({ linkify: false })).toEqual(['https://a.example/']);
});

test.each([
  [{}, 'var(--termline-ansi-1,#ff7b82)'],
  [{ theme: 'light' }, 'var(--termline-ansi-1,#c0262d)'],
  [{ theme: { background: '#FFF' } }, 'var(--termline-ansi-1,#c0262d)'],
  [{ theme: { background: 'white' } }, 'var(--termline-ansi-1,#ff7b82)'],
  [{ theme: 'auto' }, 'light-dark(var(--termline-ansi-1,#c0262d),var(--termline-ansi-1,#ff7b82))'],
  [{ as: 'span' }, 'light-dark(var(--termline-ansi-1,#c0262d),var(--termline-ansi-1,#ff7b82))'],
])('with %j, red is %s', (props, color) => {
  expect(html('\x1b[31mred', props)).toContain(`<span style="color:${color}">red`);
});

test("a span never sets color-scheme, because its background is the page's", () => {
  expect(html('text', { theme: 'auto' })).toContain('color-scheme:light dark');
  expect(html('text', { theme: 'auto', as: 'span' })).not.toContain('color-scheme');
});

test("a theme's colours apply, and decide what is readable on a background", () => {
  const markup = html('\x1b[41mtext', { theme: { red: '#fdd' } });
  expect(markup).toContain('--termline-ansi-1:#fdd');
  expect(markup).toContain('<span style="color:#000000;');
});

test("the built-in themes have the stylesheet's colours", () => {
  const css = read('../../../src/view/components/styles.css').replaceAll('#fff)', '#ffffff)');
  const [light, dark] = [LIGHT, DARK].map(({ background, foreground, ink }) =>
    `${background} ${foreground} ${ink}`.split(' '),
  );
  const pairs = css.match(/(?<=--_(background|foreground|ink\d+):.*)light-dark\(.*?\)/g);
  expect(light.map((color, at) => `light-dark(${color}, ${dark[at]})`)).toEqual(pairs.slice(0, 18));
});

test('children may be several texts, and other props are attributes', () => {
  expect(html(['exit ', 0, null, false], { id: 'out' })).toMatch(/^<pre [^>]*id="out".*>exit 0</);
});

test.each([
  [createElement('b'), {}, /children of <Ansi>/],
  ['text', { as: 'div' }, /as must be/],
  ['text', { theme: { rd: '#f00' } }, /"rd"/],
])('a wrong prop is refused by name: %#', (children, props, message) => {
  expect(() => html(children, props)).toThrow(message);
});
