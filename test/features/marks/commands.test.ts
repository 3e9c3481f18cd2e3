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

const RIGHT = (text, prompt) => `\x1b[${30 - 1 - prompt.length}G${prompt}${text}\x1b[3G`;

test.each([
  [
    'marks its prompts with P',
    '<A><P;k=i>$ <B>for\n<P;k=s>. <B>do\n<P;k=s>. <B>done\n<C>',
    'for\ndo\ndone',
    0,
  ],
  ['draws its prompt again after Ctrl-l', 'x\n<A><P;k=i>$ <B>ls\x1b[H\x1b[2J<P;k=i>$ <B>ls\n<C>', 'ls', 0],
  ['marks its right prompt', `<A>$ <B><P;k=r>${RIGHT('<B>', 'ok 12:00')}echo  a\n<C>`, 'echo  a', 0],
  ['does not mark its right prompt', `<A>$ <B>${RIGHT('', 'ok 12:00')}echo  a\n<C>`, 'echo  a', 0],
  ['fills the row with a command', `<A>$ <B>echo ${'a'.repeat(22)}\n<C>`, `echo ${'a'.repeat(22)}`, 0],
  [
    'draws a wrapped command row by row',
    `<A>$ <B>${'a'.repeat(28)} \r\x1b[Kbc\n<C>`,
    `${'a'.repeat(28)}bc`,
    0,
  ],
  ['quotes the command', "<A>$ x\n<C;cmdline=echo\\ a\\;b$'\\n\\346\\227\\245'';'>", 'echo a;b\n日;', 0],
  [
    'draws a shorter prompt without marks',
    '<A>top\n~/src $ <B>echo abcdef\x1b[A\r\x1b[J$ echo abcdef\n<C>',
    none,
    0,
  ],
  ['shortens the prompt in its row', '<A>~/src $ <B>echo abcdef\r\x1b[K$ echo abcdef\n<C>', none, 0],
  ['starts its prompt with an empty line', '<A>\n$ <B>ls\n<C>', 'ls', 1],
  ['erases the only marked prompt', 'x\n<A>$ \x1b[H\x1b[2J$ ls\n<C;cmdline_url=ls>', 'ls', 0],
  ['has an unmarked continuation prompt', '<A>$ <B>for\x1b[?2004l\n… done\x1b[?2004l\n<C>', none, 0],
  ['wraps a command after unfinished output', `abc<A>$ <B>${'a'.repeat(28)} \rbc\n<C>`, none, 0],
  ['sends a very long command', `<A>$ x\n<C;cmdline_url=${'a'.repeat(9000)}>`, 'a'.repeat(9000), 0],
])('a shell that %s', (_, stream, command, promptLine) => {
  const { terminal, ended } = watched(createTerminal({ cols: 30 }));
  terminal.print(marked(`${stream}<D;0>`));
  expect(ended).toEqual([[command, none, 0, promptLine, '']]);
});

test.each([
  ['<7;kitty-shell-cwd://host/a b%41>', '/a b%41'],
  ['<1337;CurrentDir=/a;b>', '/a;b'],
])('%s gives the directory', (report, cwd) => {
  const { terminal, ended } = watched();
  terminal.print(marked(`${report}<C><D>`));
  expect(ended[0][1]).toBe(cwd);
});

test.each([
  ["zsh's mark of a missing newline", `5%\x1b[7m%\x1b[m${' '.repeat(11)}\r \r`, '5%'],
  ['a program that clears the screen', '\x1b[1;1H\x1b[0Jone\ntwo\n', 'one\ntwo\n'],
])('the output is right despite %s', (_, output, text) => {
  const { terminal, ended } = watched();
  terminal.print(marked(`\n\n<A>$ <B>x\n<C>${output}<D;0>`));
  expect(ended[0][4]).toBe(text);
});

test('a line that is cancelled with Ctrl-c is no command', () => {
  const { terminal } = attached();
  const { print } = terminal;
  const { ended } = watched(terminal);
  print(marked('<A>$ <B>^C\r\n<C><D;130><A>$ <B>half'));
  terminal.press('Ctrl-c');
  print(marked('\r\n<C><D;130><A>$ <B>echo ^C'));
  terminal.press('Enter');
  print(marked('\r\n<C><D;0>'));
  expect(ended.map(([command]) => command)).toEqual(['echo ^C']);
});

test('a handler sets its own exit code, and a line that cannot be parsed gets 2', () => {
  const commands = createCommands({
    exit: { run: ([code], { setExitCode }) => setExitCode(Number(code)) },
    ok: { run() {} },
  });
  const { terminal, ended } = watched(createTerminal({ ...commands, onError() {} }));
  for (const line of ['exit 3', 'ok', 'ok "', 'exit x']) terminal.submit(line);
  expect(ended.map(([, , exitCode]) => exitCode)).toEqual([3, 0, 2, 1]);
  expect(terminal.getText()).toContain('The exit code must be a whole number');
});

test('a command that onStart interrupts never runs, and ends with 130', () => {
  const lines = [];
  const { terminal, ended } = watched(createTerminal({ onLine: (line) => lines.push(line) }));
  watchCommands(terminal, { onStart: () => terminal.run('interrupt') });
  terminal.press('a', 'Enter');
  expect([lines, ended.map(([, , exitCode]) => exitCode)]).toEqual([[], [130]]);
});
