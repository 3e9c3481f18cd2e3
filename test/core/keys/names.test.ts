import { expect, test } from 'vitest';
import { nameOfEvent } from '../../../src/core/keys/events.js';
import { parseKeys } from '../../../src/core/keys/names.js';

test.each([
  ['ctrl+a', 'Ctrl-a'],
  ['C-a', 'Ctrl-a'],
  ['Ctrl-A', 'Ctrl-a'],
  ['M-f', 'Alt-f'],
  ['cmd+k', 'Meta-k'],
  ['M-C-g', 'Ctrl-Alt-g'],
  ['shift+tab', 'Shift-Tab'],
  ['up', 'ArrowUp'],
  ['esc', 'Escape'],
  [' ', 'Space'],
  ['Alt--', 'Alt--'],
  ['ctrl++', 'Ctrl-+'],
  ['Shift-a', 'A'],
  ['f5', 'F5'],
  ['C-x C-x', 'Ctrl-x Ctrl-x'],
  ['👍🏽', '👍🏽'],
])('%s is %s', (written, standard) => {
  expect(parseKeys(written).join(' ')).toBe(standard);
});

test.each(['Hyper-a', 'Ctrl-', 'Enterr', '', 'constructor'])('"%s" is no key', (name) => {
  expect(() => parseKeys(name)).toThrow(`Unknown key "${name}". A key is one character`);
});

test.each([
  ['Greek', 'ε', 'KeyE', 'ctrl', 'Ctrl-e'],
  ['Russian', 'ю', 'Period', 'alt', 'Alt-.'],
  ['Dvorak', 'e', 'KeyD', 'ctrl', 'Ctrl-e'],
  ['Caps Lock', 'A', 'KeyA', 'ctrl', 'Ctrl-a'],
  ['a shifted symbol', '_', 'Minus', 'ctrl shift', 'Ctrl-_'],
  ['a shifted letter', 'Z', 'KeyZ', 'ctrl shift', 'Ctrl-Shift-z'],
  ['Ctrl and Alt', 'h', 'KeyH', 'ctrl alt', 'Ctrl-Alt-h'],
  ['AltGr on Windows', '@', 'KeyQ', 'ctrl alt', undefined],
  ['AltGr, German ]', ']', 'Digit9', 'ctrl alt', undefined],
  ['AltGr, Polish', 'ą', 'KeyA', 'ctrl alt', undefined],
  ['Option', '∫', 'KeyB', 'alt mac', undefined],
  ['Option, German @', '@', 'KeyL', 'alt mac', undefined],
  ['Option as Alt', '∫', 'KeyB', 'alt mac optionAsAlt', 'Alt-b'],
  ['Option as Alt on a dead key', 'Dead', 'KeyU', 'alt mac optionAsAlt', 'Alt-u'],
  ['Option and an arrow', 'ArrowLeft', 'ArrowLeft', 'alt mac', 'Alt-ArrowLeft'],
  ['Option as Alt, away from a Mac, on Dvorak', '.', 'KeyE', 'alt optionAsAlt', 'Alt-.'],
  ['Shift-Tab in WebKitGTK', 'Unidentified', 'Tab', 'shift', 'Shift-Tab'],
  ['a bare modifier', 'Control', 'ControlLeft', 'ctrl', undefined],
])('%s', (_, key, code, flags, name) => {
  const has = (flag) => flags.split(' ').includes(flag);
  const event = {
    key,
    code,
    ctrlKey: has('ctrl'),
    altKey: has('alt'),
    shiftKey: has('shift'),
    metaKey: false,
    getModifierState: () => false,
  };
  expect(nameOfEvent(event, has('mac'), has('optionAsAlt'))).toBe(name);
});
