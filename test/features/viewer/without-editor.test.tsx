import { act, render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { CommandMarks, LogView, useTerminal } from '../../../src/index.js';

test("a hook inside a LogView gets a whole terminal, although the view's own has no line editor", async () => {
  let terminal;
  function Child() {
    terminal = useTerminal();
    return null;
  }
  const { rerender } = render(
    <LogView text={'one\n'}>
      <CommandMarks />
    </LogView>,
  );
  rerender(
    <LogView text={'one\n'}>
      <Child />
    </LogView>,
  );
  const line = await act(() => {
    const asked = terminal.gets('? ');
    terminal.press('a', 'Enter');
    return asked;
  });
  expect([line, terminal.getText()]).toEqual(['a', 'one\n? a\n']);
});
