import { createElement } from 'react';
import { expect, test, vi } from 'vitest';
import { portOf } from '../../../src/core/store/port.js';
import { createCommands, createTerminal, page, parseArgs, pathCompleter } from '../../../src/index.js';
import { editing, shown, tick } from '../../helpers.js';
import { serve } from '../../serve.js';

const greet = {
  description: 'Say hello',
  usage: 'greet <name>',
  complete: ['world', 'everyone'],
  run: (args, { options, positionals }) => `${args.length}: hello${options.loud ? '!' : ''} ${positionals}`,
};

function answer(line, commands = { greet }) {
  const terminal = createTerminal(createCommands(commands));
  terminal.insert(line);
  terminal.press('Enter');
  return terminal;
}

test.each([
  ['greet --loud "a b"', '2: hello! a b'],
  ['help greet', 'Usage: greet <name>\nSay hello'],
  [
    'help',
    'clear    Clear the screen\ngreet    Say hello\nhelp     Describe the commands\nhistory  List the lines entered',
  ],
  ['history', '   1  history'],
  ['gerte', 'Unknown command "gerte". Did you mean "greet"?'],
  ['constructor', 'Unknown command "constructor". Type "help" for a list.'],
  ['__proto__', 'Unknown command "__proto__". Type "help" for a list.'],
  ['greet "x', 'Unclosed " quote at column 7.'],
])('%s', (line, output) => {
  expect(answer(line).getText()).toBe(`> ${line}\n${output}\n`);
});

test('clear', () => expect(answer('clear').getText()).toBe(''));

test.each([
  ['gr|', 'greet |'],
  ['greet w|', 'greet world |'],
  ['help cl|', 'help clear |'],
  ['nope w|', 'nope w|'],
])('Tab in %s', (before, after) => {
  const terminal = editing(before, { complete: createCommands({ greet }).complete });
  terminal.press('Tab');
  expect(shown(terminal)).toBe(after);
});

const PLACES = ['New York', 'New Jersey', "O'Hare", 'a\\b"c'];

test.each([
  ['go New\\ Y|', 'New York'],
  ['go "New Y|', 'New York'],
  ['go "New J|"', 'New Jersey'],
  ["go 'O|", "O'Hare"],
  ['go O|', "O'Hare"],
  ['go "a|', 'a\\b"c'],
  ['go --to=O|', "--to=O'Hare"],
  ['go "N|', 'New York', 'Tab Tab Tab'],
  ['go N|', 'New Jersey', 'Tab Tab Tab Tab'],
])('what Tab makes of %s is read back as %s', async (before, value, keys = 'Tab') => {
  for (const complete of [PLACES, async () => PLACES]) {
    const terminal = editing(before, { complete: createCommands({ go: { complete, run() {} } }).complete });
    for (const key of keys.split(' ')) await tick(terminal.press(key));
    expect(parseArgs(terminal.store.getState().buffer.text).args.map((arg) => arg.value)).toEqual([
      'go',
      value,
    ]);
  }
});

test('a command may return a number or an element', () => {
  const element = createElement('b');
  expect(answer('n', { n: { run: () => 0 } }).getText()).toBe('> n\n0\n');
  expect(portOf(answer('e', { e: { run: () => element } })).log.row(1).embed[0]).toMatchObject({
    content: element,
    auto: true,
  });
});

test('a command streams a response to the screen until Ctrl-c', async () => {
  const closed = vi.fn();
  const server = await serve((_, response) => response.on('close', closed).write('first é\n'));
  async function run([url], { terminal, signal }) {
    for await (const chunk of (await fetch(url, { signal })).body) terminal.print(chunk);
  }
  const terminal = answer(`get ${server.url}`, { get: { run } });
  await vi.waitFor(() => expect(terminal.getText()).toContain('first é'), 10_000);
  terminal.press('Ctrl-c x');
  await vi.waitFor(() => expect(closed).toHaveBeenCalled(), 10_000);
  expect([terminal.getText().split('\n').slice(1), shown(terminal)]).toEqual([['first é', '^C', ''], 'x|']);
  server.close();
});

const TREE = { '': ['src/', 'my file.txt', '.hidden', 'notes.md'], src: ['app.ts', 'api.ts'] };
const list = async (directory) =>
  TREE[directory.slice(0, -1)].map((name) => ({
    name: name.replace('/', ''),
    directory: name.endsWith('/'),
  }));

test.each([
  ['cd s|', {}, 'cd src/|'],
  ['cd s|', { separator: '\\' }, 'cd src\\|'],
  ['cat src/a|', {}, 'cat src/ap|'],
  ['cat src\\app|', { separator: '\\' }, 'cat src\\app.ts |'],
  ['cat m|', {}, 'cat my\\ file.txt |'],
  ['cat my\\ f|', {}, 'cat my\\ file.txt |'],
  ['cat "my |', {}, 'cat "my file.txt" |'],
  ['cat m|', { separator: '\\' }, 'cat "my file.txt" |'],
  ['cat .|', {}, 'cat .hidden |'],
  ['cd |', { filter: (entry) => entry.directory }, 'cd src/|'],
])('a path in %s with %j', async (before, options, after) => {
  const terminal = editing(before, { complete: pathCompleter({ list, ...options }) });
  terminal.press('Tab');
  await tick();
  expect(shown(terminal)).toBe(after);
});

test('the pager goes by page and by line, and leaves no prompt behind', async () => {
  const terminal = createTerminal({ rows: 4 });
  const done = page(terminal, [...'abcdefgh'].join('\n'));
  expect(terminal.getScreen()).toEqual(['a', 'b', 'c', expect.stringContaining('-- more --')]);
  terminal.press('x Enter');
  await tick();
  expect(terminal.getScreen().slice(0, 3)).toEqual(['b', 'c', 'd']);
  terminal.press('Space Space');
  expect([await done, terminal.getText()]).toEqual([true, 'a\nb\nc\nd\ne\nf\ng\nh\n']);
});

test('the pager takes its own prompt and keys', async () => {
  const terminal = createTerminal({ rows: 2 });
  const done = page(terminal, 'a\nb', { prompt: '続く', quitKeys: ['n'] });
  expect(terminal.getScreen()).toEqual(['a', '続く']);
  terminal.press('q n');
  expect([await done, terminal.getText()]).toEqual([false, 'a\n']);
});
