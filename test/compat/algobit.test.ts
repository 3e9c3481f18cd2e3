import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { Algobit, ReadLine } from '../../src/compat/algobit/index.js';

function open() {
  const line = new Algobit.ReadLine(40, 5);
  const lines = [];
  line.gets = (text) => lines.push(text);
  document.body.replaceChildren(line.textarea);
  line.textarea.focus();
  return { line, lines, textarea: line.textarea };
}

test('what follows the last newline is the prompt', async () => {
  const { line, lines, textarea } = open();
  expect([line instanceof ReadLine, textarea.cols, textarea.rows, line.history]).toEqual([true, 40, 5, 100]);
  line.print('Hello\n$ ');
  expect(textarea.value).toBe('Hello\n$ ');
  await userEvent.keyboard('{Backspace}ac{Control>}b{/Control}b{Enter}');
  expect([lines, textarea.value]).toEqual([['abc'], 'Hello\n$ abc\n']);
});

test('getc comes before gets', async () => {
  const { line, lines, textarea } = open();
  line.getc = vi.fn();
  await userEvent.keyboard('a {ArrowLeft}');
  expect([line.getc.mock.calls.flat(), lines, textarea.value]).toEqual([['a', ' '], [], '']);
});

test('the f_ functions edit the line, and history keeps the draft', async () => {
  const { line, lines, textarea } = open();
  line.history = 2;
  await userEvent.keyboard('1{Enter}2{Enter}3{Enter}abcd');
  for (const name of 'prev prev prev'.split(' ')) line[`f_${name}`]();
  expect(textarea.value).toBe('1\n2\n3\n2');
  for (const name of 'backspace next next home forward delete end back backspace return'.split(' '))
    line[`f_${name}`]();
  expect(lines).toEqual(['1', '2', '3', 'ad']);
});

test('the shortcut table can be edited', async () => {
  const { line, lines } = open();
  line.functions.home.sck = [[71, true, false, false]];
  line.functions.stamp = { sck: [[84, false, false, true]] };
  line.f_stamp = vi.fn();
  await userEvent.keyboard('a{Home}b{Control>}a{/Control}c{Control>}g{/Control}d{Alt>}t{/Alt}{Enter}');
  expect(lines).toEqual(['dabc']);
  expect(line.f_stamp).toHaveBeenCalledOnce();
});

test('an escaped newline is part of the line, and Backspace after it rings', async () => {
  const { line, lines } = open();
  line.bell = vi.fn();
  await userEvent.keyboard('a\\b\\{Enter}{Backspace}c{Enter}');
  expect(lines).toEqual(['a\\b\nc']);
  expect(line.bell).toHaveBeenCalledOnce();
});

test('printed controls act', () => {
  const { line, textarea } = open();
  line.bell = vi.fn();
  line.print('old\n\f10%\r\x1b[K\x1b[1mdone\x07');
  expect(textarea.value).toBe('done');
  expect(line.bell).toHaveBeenCalledOnce();
});

test('a carriage return overwrites, and the whole row is still the prompt', async () => {
  const { line, lines, textarea } = open();
  line.print('abc\rY');
  expect(textarea.value).toBe('Ybc');
  line.print('Z');
  await userEvent.keyboard('x{Enter}');
  line.print('next');
  expect([lines, textarea.value]).toEqual([['x'], 'YZcx\nnext']);
});
