import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkCommand } from '../../src/core/editor/commands.js';
import { READ_RULES, TERMINAL_RULES } from '../../src/core/store/options.js';
import * as kit from '../../src/index.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

/** The names that a page sets as code, whole: alone, called with arguments, or as a tag. */
function namesIn(page) {
  const spans = [
    ...read(`docs/${page}.md`)
      .replace(/^```.*?^```/gms, '')
      .matchAll(/`([^`\n]+)`/g),
  ];
  return spans.map(([, code]) => /^<?(\w+)(\(| \/>)/.exec(code)?.[1] ?? code);
}
const missing = (page, names) => names.filter((name) => !namesIn(page).includes(name));

/** The names that have no row of their own in a table of the page. */
function withoutRow(page, names) {
  const heads = read(`docs/${page}.md`)
    .match(/^\|[^|]+\|/gm)
    .join('');
  return names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(heads));
}

test('the reference names every export', () => {
  const named = ['components', 'hooks', 'terminal', 'functions'].flatMap((page) =>
    namesIn(`reference/${page}`),
  );
  expect(Object.keys(kit).filter((name) => !named.includes(name))).toEqual([]);
});

test('the reference has a row for every method, state field and option', () => {
  const terminal = kit.createTerminal();
  expect(
    withoutRow('reference/terminal', [terminal, terminal.store.getState()].flatMap(Object.keys)),
  ).toEqual([]);
  expect(withoutRow('reference/options', [TERMINAL_RULES, READ_RULES].flatMap(Object.keys))).toEqual([]);
});

test('the keys page names every command and default key', () => {
  let commands;
  try {
    checkCommand('');
  } catch (error) {
    commands = /are (.*)\./.exec(error.message)[1].split(', ');
  }
  const keys = Object.keys(kit.defaultKeymap).filter((key) => !/Alt-[1-8]/.test(key));
  expect(missing('reference/keys', [...commands, ...keys])).toEqual([]);
});

test('the CSS page names every custom property', () => {
  expect(
    missing('reference/css-properties', read('src/view/components/styles.css').match(/--termline-[a-z-]+/g)),
  ).toEqual([]);
});

test.each(['bash', 'zsh', 'fish'])('the set-up for %s is the one that is tested', (shell) => {
  expect(read('docs/guides/shell-integration.md')).toContain(
    `${shell}\n${read(`stories/shell/marks.${shell}`)}`,
  );
});

test.each(['LoopingDemo', 'Replay'])('the recipe for %s is the story that is tested', (name) => {
  expect(read('docs/guides/demos.md')).toContain(read(`stories/examples/${name}.tsx`));
});
