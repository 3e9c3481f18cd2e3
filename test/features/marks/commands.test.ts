import { expect, test } from 'vitest';
import { commandsOf } from '../../../src/features/marks/command-list.js';
import { createCommands, createTerminal, textBetween, watchCommands } from '../../../src/index.js';
import { soak } from '../../counts.js';
import { heapUsed, tick } from '../../helpers.js';
import { attached } from '../../tty/attached.js';

function watched(terminal = createTerminal({ cols: 12 })) {
  const ended = [];
  const stop = watchCommands(terminal, {
    onEnd: ({ command, cwd, exitCode, prompt, start, end }) =>
      ended.push([command, cwd, exitCode, prompt.line, textBetween(terminal, start, end)]),
  });
  return { terminal, ended, stop };
}

/** `<A>` is short for OSC 133 with that text, and `<633;E>` for the one with that number. */
const marked = (text) =>
  text.replace(/<(\d+;)?(.*?)>/g, (_, code = '133;', rest) => `\x1b]${code}${rest}\x07`);
const none = undefined;

test.each([
  ['<A>$ <B>ls\n<C>a\nb\n<D;0>', [['ls', none, 0, 0, 'a\nb\n']]],
  ['<A;x=1>top\n$ <B>echo a wrapped line\n<C;y>out<D;2;aid=1>', [['echo a wrapped line', none, 2, 0, 'out']]],
  ['<A>$ <B>if a\n<A;k=s>. <B>fi\n<C><D>', [['if a\nfi', none, none, 0, '']]],
  [
    '<7;file://host/a%20b/%E6%97%A5%>x\n<A>$ <B>l\n<C;cmdline_url=ls%3B%20%zz><D;1>',
    [['ls; %zz', '/a b/日%', 1, 1, '']],
  ],
  [
    '<633;P;Cwd=C:\\\\a\\x3bb><633;A><633;B>l\n<633;E;a\\x3b \\\\x41\\x0ab;nonce><633;C><633;D;0>',
    [['a; \\x41\nb', 'C:\\a;b', 0, 0, '']],
  ],
  ['<A>$ <B>\n<C><D;0><A>$ <B>half^C\n<D;130><A>$ <B> \n<C><D>', []],
  [
    '<A>$ <B>one\n<C>1\n<A>$ <B>two\n<C>2\n<C>3\n<D;x>',
    [
      ['one', none, none, 0, '1\n'],
      ['two', none, none, 2, '2\n3\n'],
    ],
  ],
  ['<D;1><><Z><7;http://a/b><C>out<B><D;99999999999999999999><D;0>', [[none, none, none, 0, 'out']]],
])('a shell reports %j', (stream, commands) => {
  for (const pieces of [[marked(stream)], [...marked(stream)]]) {
    const { terminal, ended } = watched();
    for (const piece of pieces) terminal.print(piece);
    expect(ended).toEqual(commands);
  }
});

test('a command ends with the shell that never said so', () => {
  const { terminal, print, detach } = attached();
  const { ended } = watched(terminal);
  print(marked('<A>$ <B>exit\r\n<C>bye\r\n'));
  detach();
  expect(ended).toEqual([['exit', none, none, 0, 'bye\n']]);
});

test('a handler is a command, with the code that a shell would give', async () => {
  const commands = createCommands({
    hi: { run: () => 'hello' },
    bad: { run: () => Promise.reject(new Error('no')) },
    wait: { run: () => new Promise(() => {}) },
  });
  const { terminal, ended, stop } = watched(createTerminal({ ...commands, prompt: 'top\n> ', onError() {} }));
  terminal.press(...'hi', 'Enter', 'Enter', ...'bad', 'Enter', ...'zzz', 'Enter');
  await tick();
  terminal.submit('wait');
  terminal.press('Ctrl-c');
  stop();
  await terminal.submit('hi');
  expect(ended).toEqual([
    ['hi', none, 0, 0, 'hello\n'],
    ['bad', none, 1, 5, 'no\n'],
    ['zzz', none, 127, 8, expect.stringContaining('Unknown command')],
    ['wait', none, 130, 11, '^C\n'],
  ]);
});

soak.each([
  ['that scroll', 250_000, '<A>$ <C;cmdline_url=ls>\n<D;0>'],
  ['in one line', 100_000, '<A><C;cmdline_url=ls><D;0>'],
  ['that clear', 100_000, '<A>$ <C;cmdline_url=ls>\n\x1b[H\x1b[2J<D;0>'],
])('memory stays bounded through commands %s', (_, count, command) => {
  const terminal = createTerminal({ scrollback: 1000 });
  const list = commandsOf(terminal);
  const before = heapUsed();
  for (let at = 0; at < count / 1000; at++) terminal.print(marked(command).repeat(1000));
  expect(heapUsed() - before).toBeLessThan(5e6);
  terminal.print(marked('\n<A>$ <B>last\n<C>'));
  expect(list.beside(Infinity, -1).command).toBe('last');
});
