import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkCommand } from '../../src/editor/commands.js';
import * as kit from '../../src/index.js';
import { READ_RULES, TERMINAL_RULES } from '../../src/store/options.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const missing = (page, names) => names.filter((name) => !read(`docs/${page}.md`).includes(`\`${name}`));

test('the API page names every export, member and option', () => {
  expect(
    missing('api', [kit, kit.createTerminal(), TERMINAL_RULES, READ_RULES].flatMap(Object.keys)),
  ).toEqual([]);
});

test('the keys page names every command and default key', () => {
  let commands;
  try {
    checkCommand('');
  } catch (error) {
    commands = /are (.*)\./.exec(error.message)[1].split(', ');
  }
  const keys = Object.keys(kit.defaultKeymap).filter((key) => !/Alt-[1-8]/.test(key));
  expect(missing('keys', [...commands, ...keys])).toEqual([]);
});

test('the theming page names every custom property', () => {
  expect(missing('theming', read('src/components/styles.css').match(/--termline-[a-z-]+/g))).toEqual([]);
});
