import { expect, test, vi } from 'vitest';
import { portOf } from '../../../src/core/store/port.js';
import { createTerminal } from '../../../src/index.js';
import { attach } from '../../../src/tty/index.js';

function start() {
  const terminal = createTerminal();
  return { terminal, handlers: portOf(terminal).output.handlers };
}

test('each handler gets strings up to its own length limit, however they are cut', () => {
  const { terminal, handlers } = start();
  const heard = [];
  for (const maxLength of [undefined, 20_000])
    handlers.add({
      strings: [{ start: /^_G/, maxLength, handle: (text) => heard.push([maxLength, text.length - 1]) }],
    });
  for (const length of [8192, 8193, 20_000, 20_001])
    for (const piece of `\x1b_${'G'.repeat(length)}\x1b\\.`.match(/.{1,1000}/gs)) terminal.print(piece);
  expect(heard).toEqual([
    [undefined, 8192],
    [20_000, 8192],
    [20_000, 8193],
    [20_000, 20_000],
  ]);
  expect(terminal.getText()).toBe('....');
});

test('a handler acts at its place in the stream, and what it prints comes after the write', () => {
  const { terminal, handlers } = start();
  const { screen } = portOf(terminal);
  const remove = handlers.add({
    csi() {
      screen.newLine();
      terminal.print('!');
    },
  });
  terminal.print('a\x1b[zb');
  remove();
  terminal.print('\x1b[zc');
  expect(terminal.getText()).toBe('a\nb!c');
});

test("a handler's replies reach an attached program in stream order, and are dropped without one", () => {
  const { terminal, handlers } = start();
  const onData = vi.fn();
  handlers.add({ strings: [{ start: /^_Q/, handle: () => handlers.reply('mine') }] });
  terminal.print('\x1b_Q\x1b\\');
  attach(terminal, { onData });
  terminal.print('\x1b[5n\x1b_Q\x1b\\\x1b[5n');
  expect(onData.mock.calls).toEqual([['\x1b[0nmine\x1b[0n']]);
});

test('in a log, only a string whose handler says so goes on after a line break', () => {
  const { terminal, handlers } = start();
  handlers.add({ strings: [{ start: /^_M/, spansLines: true }] });
  terminal.print(`\x1b_M${'x'.repeat(9000)}\ndata\x1b\\one\x1b_Ncut off\ntwo`);
  expect(terminal.getText()).toBe('one\ntwo');
});
