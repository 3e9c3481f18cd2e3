import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { END } from '../../../src/core/screen/lines/place.js';
import { readText, startOfTextLine } from '../../../src/core/screen/lines/read-lines.js';
import { rowText } from '../../../src/core/screen/rows/row.js';
import { portOf } from '../../../src/core/store/port.js';
import { createTerminal, findInLog, serialize, toHtml } from '../../../src/index.js';
import { generate } from '../../core/screen/generate.js';
import { runs } from '../../counts.js';

function printed(text, options) {
  const terminal = createTerminal({ cols: 12, rows: 6, ...options });
  terminal.print(text);
  return terminal;
}

const TEXTS = ['a', 'hello world', '日本語', 'e\u0301', '\u200b', '\r\n', '\r\n', '\x1b[31mhello\x1b[m\r\n'];

/** A log of several pages, whose oldest has been trimmed. */
function long(seed) {
  const terminal = printed('', { scrollback: 1300 });
  for (const [at, piece] of generate(seed, 3000, TEXTS).entries()) {
    terminal.print(piece.replace(/\x1b\[[\d;]*[rHfJ]|\x1b\(0|\f/, '') + (at % 3 ? '' : `hello ${at}\n`));
    if (at % 900 === 0) terminal.printNode('node', { rows: 3, text: 'hello\ncard' });
  }
  return terminal;
}

test.each([1, 2, 3])(
  'reading the log by its lines agrees with reading it row by row: seed %i',
  async (seed) => {
    const terminal = long(seed);
    const { log } = portOf(terminal);
    let text = '';
    for (let id = log.firstId; id <= log.lastId; id++) {
      const row = log.row(id);
      if (id > log.firstId && row.start.line > log.row(id - 1).start.line) text += '\n';
      text += row.embed?.[1] === 0 ? row.embed[0].text : rowText(row);
    }
    const lines = text.split('\n');
    expect([log.pages.length > 1, terminal.getText()]).toEqual([true, text]);
    const expected = lines.flatMap((each, line) =>
      Array.from(each.matchAll(/hello/g), ({ index }) => ({ line, start: index, end: index + 5 })),
    );
    expect(await findInLog(terminal, 'HELLO')).toEqual(expected);
    for (let line = 0; line < lines.length; line += 37) {
      expect(readText(log, [startOfTextLine(log, line), END])).toBe(lines.slice(line).join('\n'));
    }
    expect(() => startOfTextLine(log, lines.length)).toThrow(`line must be less than ${lines.length}`);
  },
);

test.each([
  ['err', {}, '0:0-3 1:11-14 1:17-20'],
  ['Err', { caseSensitive: true }, '0:0-3'],
  ['err', { wholeWord: true }, '1:11-14'],
  ['a.b', {}, ''],
  [/^\w+|\d$/y, {}, '0:0-5 1:0-1 1:20-21'],
  [/x*/, {}, '1:4-5'],
  [/(?:)/u, {}, ''],
  ['', {}, ''],
])('findInLog: %s with %j', async (query, options, found) => {
  const matches = await findInLog(printed('Error 😀\na b x     \x1b[1m e\x1b[mrr, éerr1'), query, options);
  expect(matches.map(({ line, start, end }) => `${line}:${start}-${end}`).join(' ')).toBe(found);
});

test('findInLog answers for the log as it was, lets other tasks run, and can be aborted', async () => {
  const terminal = printed('match\n'.repeat(300_000), { scrollback: 300_000 });
  const controller = new AbortController();
  const [all, aborted] = [{}, { signal: controller.signal }].map((options) =>
    findInLog(terminal, 'match', options),
  );
  setTimeout(() => controller.abort(terminal.clear()));
  await expect(aborted).rejects.toMatchObject({ name: 'AbortError' });
  expect((await all).length).toBe(300_000);
  await expect(findInLog(terminal, 5)).rejects.toThrow('query must be a string or a RegExp; got 5.');
});

test('serialize gives the same text, styles and links, with or without convertEol', () => {
  for (let seed = 1; seed <= runs(200); seed++) {
    const pieces = generate(seed, 25, [
      ...TEXTS,
      '\x1b]8;;http://a.test/\x07link\x1b]8;;\x07',
      '\x1b[58;5;3;4:3m',
    ]);
    // Wide enough for no line to wrap, so that cells can be compared.
    const size = { cols: 150, rows: 40, convertEol: seed % 2 === 0 };
    const terminal = printed(pieces.filter((piece) => !/[IZgrS\t]$/.test(piece)).join(''), size);
    const copy = printed(serialize(terminal), size);
    expect(copy.getText(), `seed ${seed}`).toBe(terminal.getText());
    const cells = (each) =>
      terminal
        .getText()
        .split('\n')
        .slice(0, 3)
        .map((_, row) => Array.from({ length: 30 }, (_, col) => each.getCell(row, col)));
    expect(cells(copy), `seed ${seed}`).toEqual(cells(terminal));
  }
  const terminal = long(4);
  expect(printed(serialize(terminal), { cols: 50 }).getText()).toBe(terminal.getText());
});

test('toHtml escapes, links only what is safe, and needs no stylesheet', () => {
  const html = toHtml(
    printed(
      '\n<b>&\x1b[1;31mred\x1b[0;47m on\x1b[m http://a.test/?a&b \x1b]8;;javascript:x\x07j\x1b]8;;http://b.test/"\x07k',
    ),
  );
  expect(html.replace(/^<pre.*?>/, '')).toBe(
    '\n\n&lt;b&gt;&amp;<span style="color:#ff7b82;font-weight:bold">red</span><span style="color:#000000;background-color:#e5e5e5"> on</span> ' +
      '<a href="http://a.test/?a&amp;b" rel="noopener noreferrer" style="color:inherit">http://a.test/?a&amp;b</a> j' +
      '<a href="http://b.test/%22" rel="noopener noreferrer" style="color:inherit">k</a></pre>',
  );
});

test("toHtml has the stylesheet's dark colours", () => {
  const styles = readFileSync(new URL('../../../src/view/components/styles.css', import.meta.url), 'utf8');
  const stock = (name) => new RegExp(`--_${name}: .*#(\\w+)`).exec(styles)[1].replace(/^(\w)\1\1$/, '$&$&');
  for (let color = 0; color < 16; color++) {
    expect(toHtml(printed(`\x1b[38;5;${color}mx`))).toContain(`"color:#${stock(`ink${color}`)}"`);
    expect(toHtml(printed(`\x1b[48;5;${color}mx`))).toContain(`background-color:#${stock(`paint${color}`)}"`);
  }
});

test('findInLog does not see what is added to the newest lines while it runs', async () => {
  const terminal = printed('match\n'.repeat(299_990), { scrollback: 400_000 });
  terminal.print('match\n'.repeat(10));
  const found = findInLog(terminal, 'match');
  terminal.print('match\n'.repeat(20));
  expect((await found).length).toBe(300_000);
});

test.each([' ', ')', '\x1b[31m \x1b[m'])(
  'toHtml links each of 50,000 addresses in a line, parted by %j',
  (between) => {
    const line = Array.from({ length: 50_000 }, (_, at) => `http://a.test/${at}`).join(between);
    const html = toHtml(printed(line, { cols: 200, scrollback: 100_000 }));
    expect(html.match(/<a /g)).toHaveLength(50_000);
  },
);

test.each([
  ['1;37;47', 'color:#ffffff'],
  ['1;30;40', 'color:#666e80'],
  ['1;31;47', 'color:#c4262e'],
  ['37;47', 'color:#e5e5e5'],
])("bold text in its background's colour takes the bright one: %s", (sgr, color) => {
  expect(toHtml(printed(`\x1b[${sgr}mx`))).toContain(`"${color};`);
});
