import { expect, test } from 'vitest';
import { attached } from './attached.js';

test.each([
  ['^[>1u', 'Shift-Enter Enter Tab Backspace Escape', '^[13;2u\r\t\x7f^[27u'],
  ['^[>1u', 'a A Ctrl-a Alt-a Ctrl-Shift-i Ctrl-Space Shift-Tab', 'aA^[97;5u^[97;3u^[105;6u^[32;5u^[9;2u'],
  ['^[>1u^[?1h', 'ArrowUp Ctrl-End F1 F3 Shift-F5 F13', '^[A^[1;5F^[P^[13~^[15;2~^[57376u'],
  ['^[>8u', 'a A Enter', '^[97u^[97;2u^[13u'],
  ['^[>28u', 'A é', '^[97:65;2;65u^[233;;233u'],
  ['^[>4u', 'Ctrl-a Escape Shift-Enter', '\x01^\r'],
  ['^[>4;1m', 'Ctrl-a Alt-a Ctrl-1 Shift-Enter', '\x01^a^[27;5;49~^[27;2;13~'],
  [
    '^[>4;2m',
    'Ctrl-a Ctrl-Shift-a Alt-Enter A Shift-Tab Ctrl-Home',
    '^[27;5;97~^[27;6;65~^[27;3;13~A^[Z^[1;5H',
  ],
  ['^[>4;2m^[!p', 'Shift-Enter', '\r'],
  ['', 'Ctrl-` Ctrl-{ Ctrl-~', '\0^\x1e'],
  ['^[>4;2m^[>4m', 'Shift-Enter', '\r'],
  ['^[>4;2m^[>1u^c', 'Shift-Enter', '\r'],
])('after %j, %s', (setting, keys, sent) => {
  const { terminal, print, take } = attached();
  print(setting);
  terminal.press(keys);
  expect(take()).toBe(sent);
});

test.each([
  ['^[>1u^[>3u^[?u^[<u^[?u^[<9u^[?u', '^[?3u^[?1u^[?0u'],
  ['^[=5u^[=2;2u^[?u^[=1;3u^[?u^[=255u^[?u', '^[?7u^[?6u^[?31u'],
  ['^[>1u^[?1049h^[?u^[>8u^[?1049l^[?u', '^[?0u^[?1u'],
  [`^[>1u${'^[>2u'.repeat(1000)}^[<16u^[?u`, '^[?0u'],
  ['^[>4;2m^[?4m^[>4n^[?4m', '^[>4;2m^[>4;0m'],
])('the flags are kept and reported: %#', (sequences, replies) => {
  const { print, take } = attached();
  print(sequences);
  expect(take()).toBe(replies);
});

test('detaching resets both protocols', () => {
  const { terminal, print, detach } = attached();
  print('^[>31u^[>4;2m');
  detach();
  const next = attached({}, terminal);
  terminal.press('Shift-Enter');
  expect(next.take()).toBe('\r');
});

test('a serial device gets its own Enter and Backspace, an echo, and LF as a new line', () => {
  const { terminal, print, take } = attached({
    enter: '\r\n',
    backspace: '\b',
    echo: true,
    convertEol: true,
  });
  terminal.press('a', 'x', 'Backspace', 'ArrowUp', 't', 'Enter');
  print('OK\n');
  terminal.insert('1\n2');
  expect([take(), terminal.getText()]).toEqual(['ax\b^[At\r\n1\r\n2', 'at\nOK\n1\n2']);
});
