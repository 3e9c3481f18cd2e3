import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { CompletionMenu, createTerminal, ReadLineTextarea, TermScreen } from '../../../src/index.js';

afterEach(() => vi.restoreAllMocks());
const field = () => screen.getByRole('textbox');

test('a new defaultValue shows while the field is untouched, as it is again after a reset', async () => {
  const form = (defaultValue) => (
    <form>
      <ReadLineTextarea variant="field" defaultValue={defaultValue} />
    </form>
  );
  const { rerender } = render(form('one'));
  rerender(form('two'));
  expect(field().value).toBe('two');
  await userEvent.type(field(), '!');
  rerender(form('three'));
  expect(field().value).toBe('two!');
  act(() => field().form.reset());
  rerender(form('four'));
  await vi.waitFor(() => expect(field().value).toBe('four'));
});

test.each([true, false])('Tab moves on once a word is complete: completionSuffix %s', (completionSuffix) => {
  render(
    <ReadLineTextarea
      variant="field"
      defaultValue="ap"
      complete={() => ['apple', 'pear']}
      {...{ completionSuffix }}
    />,
  );
  const leaves = () => fireEvent.keyDown(field(), { key: 'Tab' });
  fireEvent.keyDown(field(), { key: 'End' });
  expect(leaves()).toBe(false);
  expect(leaves() || (!completionSuffix && leaves())).toBe(true);
  expect(field().value.trim()).toBe('apple');
});

test.each([
  [{ type: 'password' }, [[expect.stringContaining('type="password"')]]],
  [{ pattern: '\\d+' }, [[expect.stringContaining('pattern')]]],
  [{ type: 'text' }, []],
])('a field says once what it cannot do of %j', (props, calls) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { rerender } = render(<ReadLineTextarea variant="field" {...props} />);
  rerender(<ReadLineTextarea variant="field" {...props} name="other" />);
  expect(error.mock.calls).toEqual(calls);
});

test("the app's value loses its control characters", () => {
  const terminal = createTerminal({ onLine() {} });
  render(<TermScreen terminal={terminal} value={'a\x1b\x07b\r\nc'} />);
  expect(terminal.store.getState().buffer.text).toBe('ab\nc');
});

test('a menu closes, and stays closed, for a secret', async () => {
  const complete = vi.fn(() => ['aa', 'ab']);
  const terminal = createTerminal({ complete });
  render(
    <TermScreen terminal={terminal} autoFocus>
      <CompletionMenu whileTyping />
    </TermScreen>,
  );
  act(() => void terminal.gets('', { mask: true }));
  await userEvent.keyboard('a{Tab}');
  await act(() => new Promise((resolve) => setTimeout(resolve, 100)));
  expect([screen.queryByRole('listbox'), complete.mock.calls]).toEqual([null, []]);
});
