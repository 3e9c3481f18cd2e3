import { expect, test, vi } from 'vitest';
import { stripAnsi } from '../../../src/core/screen/style/spans.js';
import { confirm, createTerminal, progress, select } from '../../../src/index.js';
import { attach } from '../../../src/tty/index.js';
import { heapUsed, shown, tick } from '../../helpers.js';

const idle = (options) => createTerminal({ onLine() {}, ...options });
const menuOf = (terminal) => terminal.store.getState().menu?.lines.map(stripAnsi);
const liveOf = (terminal) => terminal.store.getState().live.map(stripAnsi);

test.each([
  ['y Enter', {}, true],
  ['N O Enter', { default: true }, false],
  ['Enter', {}, false],
  ['Enter', { default: true }, true],
  ['Ctrl-d', { default: true }, false],
  ['x Enter y e s Enter', {}, true],
  ['j Enter', { yes: 'ja', no: 'nein' }, true],
])('confirm: %s with %j', async (keys, options, answer) => {
  const terminal = idle();
  const result = confirm(terminal, 'Sure?', options);
  terminal.press(keys);
  expect([await result, terminal.store.getState().history]).toEqual([answer, []]);
});

const FRUIT = ['apple', { label: 'Banana', value: 2 }, 'cherry'];

test.each([
  ['Enter', {}, 'apple', 'apple'],
  ['ArrowDown Enter', {}, 2, 'Banana'],
  ['ArrowUp Enter', {}, 'cherry', 'cherry'],
  ['b A Enter', {}, 2, 'Banana'],
  ['z Enter Backspace e ArrowDown Enter', {}, 'cherry', 'cherry'],
  ['ArrowUp Space a n Space Enter', { multiple: true }, [2, 'cherry'], 'Banana, cherry'],
  ['Space Space Enter', { multiple: true }, [], ''],
])('select: %s with %j', async (keys, options, answer, echo) => {
  const terminal = idle();
  terminal.press('d');
  const result = select(terminal, 'Which?', FRUIT, options);
  terminal.press(keys);
  expect([await result, terminal.getText(), shown(terminal), menuOf(terminal)]).toEqual([
    answer,
    `Which? ${echo}\n`,
    'd|',
    undefined,
  ]);
});

test('select shows a window on a long list, as text, and Ctrl-c takes it away', async () => {
  const terminal = idle();
  const result = select(
    terminal,
    '?',
    Array.from({ length: 50 }, (_, at) => `\x1b[2J#${at}\n`),
    { rows: 3 },
  );
  expect(menuOf(terminal)).toEqual(['> #0 ', '  #1 ', '  #2 ', '  (1/50)']);
  terminal.press('PageDown ArrowDown');
  expect(menuOf(terminal)).toEqual(['  #2 ', '  #3 ', '> #4 ', '  (5/50)']);
  terminal.press('Ctrl-c');
  await expect(result).rejects.toMatchObject({ name: 'AbortError' });
  expect(menuOf(terminal)).toBeUndefined();
});

test('bad input is named', () => {
  expect(() => select(idle(), '?', [])).toThrow(
    'choices must be a list of at least one choice; got an empty list.',
  );
  expect(() => select(idle(), '?', [1])).toThrow('A choice must be a string');
  expect(() => progress(idle(), { total: -1 })).toThrow('total must be a number from 0 up; got -1.');
  expect(() => progress(idle(), { total: 1 }).update(Number.NaN)).toThrow('value must be a number');
});

test('bars stay out of the log while output and lines pass, and join it when done', () => {
  vi.useFakeTimers();
  const terminal = idle({ cols: 20 });
  const [bar, spinner] = [
    progress(terminal, { label: 'Get', total: 4 }),
    progress(terminal, { label: 'Wait' }),
  ];
  bar.update(2);
  terminal.println('news');
  terminal.press('a Enter');
  vi.advanceTimersByTime(100);
  expect([liveOf(terminal), terminal.getText()]).toEqual([['█████░░░░░  50% Get', '⠙ Wait'], 'news\n> a\n']);
  terminal.print('half');
  spinner.done();
  bar.done();
  bar.update(1);
  expect([liveOf(terminal), terminal.getText(), vi.getTimerCount()]).toEqual([
    [],
    'news\n> a\nhalf\n✓ Wait\n██████████ 100% Get\n',
    0,
  ]);
  vi.useRealTimers();
});

test.each(['Enter Ctrl-c', 'x Enter'])("a handler's spinner ends when it is cut short: %s", async (keys) => {
  const onLine = (line, { terminal }) =>
    new Promise((_, reject) => progress(terminal, { label: 'Wait' }) && line && reject(line));
  const terminal = idle({ onLine, onError() {} });
  terminal.press(keys);
  await tick();
  expect([liveOf(terminal), terminal.getText()]).toEqual([[], expect.stringContaining('✗ Wait')]);
});

test('a select that another read has gone before comes back with its menu and its filter', async () => {
  const terminal = idle();
  const result = select(terminal, 'What?', ['delete', 'keep']);
  terminal.press('k');
  const detach = attach(terminal, { onData() {} });
  expect(menuOf(terminal)).toBeUndefined();
  detach();
  expect(menuOf(terminal)).toEqual(['> keep']);
  terminal.press('e', 'Enter');
  expect(await result).toBe('keep');
});

test('reads that ask the same question each get their own answer', async () => {
  const terminal = idle();
  const result = terminal.foreground((own) =>
    Promise.all([own.gets('What? '), select(own, 'What?', ['a', 'b']), select(own, 'What?', ['c', 'd'])]),
  );
  expect(menuOf(terminal)).toBeUndefined();
  terminal.press('x', 'Enter');
  expect(menuOf(terminal)).toEqual(['> a', '  b']);
  terminal.press('b', 'Enter', 'd', 'Enter');
  expect(await result).toEqual(['x', 'b', 'd']);
});

test('a program keeps nothing of the progress bars that it has finished', async () => {
  const growth = await idle().foreground((own) => {
    progress(own, { total: 1 }).done('');
    const before = heapUsed();
    for (let count = 0; count < 10_000; count++) progress(own, { total: 1 }).done('');
    return heapUsed() - before;
  });
  expect(growth).toBeLessThan(1_000_000);
});
