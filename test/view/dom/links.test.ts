import { expect, test } from 'vitest';
import { portOf } from '../../../src/core/store/port.js';
import { createTerminal } from '../../../src/index.js';
import { linker } from '../../../src/view/dom/screen/links/links.js';

/** Each link in the log, as its text and its address. */
function linksIn(text) {
  const terminal = createTerminal({ cols: 30 });
  const { log } = portOf(terminal);
  terminal.print(text);
  const spansOf = linker(log);
  const links = new Map();
  for (let id = log.firstId; id <= log.lastId; id++) {
    for (const { text, style } of spansOf(id))
      if (style.link) links.set(style.link, (links.get(style.link) ?? '') + text);
  }
  return [...links].map(([address, shown]) => (address === shown ? address : `${shown} > ${address}`));
}

const A = 'https://a.test/x';
const B = 'http://b.test/y?z=1';
const LONG = `${A}/${'long/'.repeat(260)}`;

test.each([
  [`[x](${A}),[y](${B})s`, A, B],
  [`[${A}](${B})`, A, B],
  [`**${A}** _${B}_`, A, B],
  [`“${A}” «${B}»…`, A, B],
  [`'${A}','${B}'`, A, B],
  [`{"url":"${A}\\n"} |${B}|`, A, B],
  [`(see ${A}_(b)).`, `${A}_(b)`],
  [`${A}/O'Hare_ and ~~${B}~~!`, `${A}/O'Hare_`, B],
  [`at ${LONG} end`, LONG],
  [`\x1b]8;;${A}\x07docs\x1b]8;;\x07 ${B}`, `docs > ${A}`, B],
  [`\x1b]8;;${A}\x07${B}\x1b]8;;\x07`, `${B} > ${A}`],
  [`${A}${')'.repeat(20_000)}`, A],
])('the addresses of sample %#', (text, ...links) => {
  expect(linksIn(text)).toEqual(links);
});

test('an address that is too long is no link, rather than a cut one', () => {
  expect(linksIn(`${A}${'a'.repeat(30_000)}`)).toEqual([]);
});
