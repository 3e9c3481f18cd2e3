import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { createTerminal, FindBar, TermScreen } from '../../../src/index.js';

test('a resize in the middle of a search leaves it on its match', async () => {
  const terminal = createTerminal({ cols: 80, rows: 5, scrollback: 100_000 });
  const lines = `${'word '.repeat(12)}\n`.repeat(300);
  terminal.print(`${lines}${lines}needle one\n${lines}needle two\n${lines}`);
  const { container } = render(
    <TermScreen terminal={terminal} readOnly>
      <FindBar />
    </TermScreen>,
  );
  fireEvent.keyDown(screen.getByRole('textbox'), { key: 'f', code: 'KeyF', ctrlKey: true });
  // On so slow a clock, the search makes way after each of its steps.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => {
    now += 10;
    return now;
  });
  fireEvent.change(screen.getByRole('textbox', { name: 'Find' }), { target: { value: 'needle' } });
  await Promise.resolve();
  act(() => terminal.resize(20, 5));
  clock.mockRestore();
  const current = () => container.querySelector('.termline-current-match')?.parentElement.textContent;
  await waitFor(
    () => expect([current(), screen.getByRole('status').textContent]).toEqual(['needle one', '1 of 2']),
    { timeout: 5000 },
  );
});
