import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { TermScreen } from '../../src/index.js';
import { attached } from './attached.js';

const CTRL_ALT = { ctrlKey: true, altKey: true };
const CTRL_SHIFT = { ctrlKey: true, shiftKey: true };

test.each([
  ['^[>3u', { key: 'a', code: 'KeyA', ...CTRL_ALT }, '^[97;7u^[97;7:3u'],
  ['^[>1u', { key: '/', code: 'Digit7', ...CTRL_SHIFT }, '^[55;6u'],
  ['^[>1u', { key: ';', code: 'Comma', keyCode: 188, ...CTRL_SHIFT }, '^[44;6u'],
  ['^[>1u', { key: 'ö', code: 'Semicolon', ...CTRL_ALT }, '^[246;7u'],
  ['^[>1u', { key: 'ą', code: 'KeyA', ...CTRL_ALT }, ''],
  ['^[>8u', { key: 'Shift', code: 'ShiftLeft', location: 1, shiftKey: true }, '^[57441;2u'],
  ['^[>8u', { key: 'Shift', code: 'ShiftRight', location: 2, shiftKey: true }, '^[57447;2u'],
  ['^[>4;2m', { key: '<', code: 'Comma', ...CTRL_SHIFT }, '^[27;6;60~'],
  ['^[>4;2m', { key: ' ', code: 'Space', shiftKey: true }, '^[27;2;32~'],
  ['', { key: '`', code: 'Backquote', ctrlKey: true }, '\0'],
])('after %j, %j goes down and up', (setting, event, sent) => {
  const { terminal, print, take } = attached();
  render(<TermScreen terminal={terminal} />);
  act(() => print(setting));
  fireEvent.keyDown(screen.getByRole('textbox'), event);
  fireEvent.keyUp(screen.getByRole('textbox'), event);
  expect(take()).toBe(sent);
});
