import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as React from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  createTerminal,
  ReadLineTextarea,
  TerminalProvider,
  TermScreen,
  useKeymap,
  useProgram,
  useTerminalState,
} from '../../../src/index.js';
import { shown, tick } from '../../helpers.js';

const { Activity, lazy, StrictMode, Suspense } = React;
const never = new Promise(() => {});

describe.each([
  ['TermScreen', TermScreen],
  ['ReadLineTextarea', ReadLineTextarea],
])('%s', (_, View) => {
  test('going away and coming back leaves the log, the history and the draft as they were', async () => {
    localStorage.setItem('kept', '{"version":1,"lines":["a","b","c"]}');
    const terminal = createTerminal({ scrollback: 5, historySize: 1 });
    const props = {
      terminal,
      scrollback: 200,
      historySize: 9,
      persistHistory: 'kept',
      greeting: 'Hi.',
      onLine() {},
    };
    const { rerender } = render(<View {...props} />, { wrapper: StrictMode });
    act(() => terminal.press('d Enter x y ArrowLeft'));
    rerender(null);
    await tick();
    terminal.print('line\n'.repeat(100));
    rerender(<View {...props} />);
    expect(terminal.getText()).toBe(`Hi.\n> d\n${'line\n'.repeat(100)}`);
    expect([terminal.store.getState().history, shown(terminal)]).toEqual([[...'abcd'], 'x|y']);

    rerender(<View {...props} scrollback={0} />);
    expect(terminal.getText().split('\n')).toHaveLength(24);
  });

  test('a prompt that always differs works under a parent that selects the input', async () => {
    const onLine = vi.fn();
    let count = 0;
    function Parent() {
      useTerminalState((state) => state.input);
      return <View prompt={() => `${count++}> `} onLine={onLine} />;
    }
    render(<Parent />, { wrapper: TerminalProvider });
    await userEvent.type(screen.getByRole('textbox'), 'ab{Enter}');
    expect(onLine.mock.calls[0][0]).toBe('ab');
  });

  test('readOnly shows no prompt of its own, and keeps a draft for later', async () => {
    const { container, rerender } = render(<View />);
    const text = () =>
      (container.querySelector('.termline-rows')?.textContent ?? container.firstChild.value).trim();
    await userEvent.type(screen.getByRole('textbox'), 'ab');
    rerender(<View readOnly />);
    expect(text()).toBe('');
    rerender(<View />);
    expect(text()).toBe('> ab');
  });
});

test('an element in the log that throws or is lazy affects only its own rows', async () => {
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  // React 18 throws it at the window too.
  addEventListener('error', (event) => event.preventDefault());
  const onError = vi.fn();
  const error = new Error('Broken card');
  const terminal = createTerminal({ onError });
  const Broken = () => {
    throw error;
  };
  const Lazy = lazy(() => never);
  render(<TermScreen terminal={terminal} />);
  act(() => {
    terminal.printNode(<Broken />);
    terminal.printNode(<Lazy />, { text: 'Chart' });
    terminal.println('after');
  });
  for (const text of ['Broken card', 'Chart', 'after'])
    await screen.findByText(text, { ignore: '[role=log] *' });
  expect(onError.mock.calls).toEqual([[error]]);
  quiet.mockRestore();
});

function Program({ run }) {
  useProgram(run);
  useKeymap({ F2: (terminal) => terminal.insert('!') });
}

test.runIf(Activity)('a hidden program goes on, without its keys, until it is unmounted', async () => {
  const terminal = createTerminal();
  const run = vi.fn((own) => own.gets());
  const app = (mode) => (
    <TerminalProvider terminal={terminal}>
      {mode && (
        <Activity mode={mode}>
          <Program run={run} />
        </Activity>
      )}
    </TerminalProvider>
  );
  const { rerender } = render(app('visible'), { wrapper: StrictMode });
  for (const mode of ['hidden', 'visible', 'hidden']) {
    rerender(app(mode));
    await tick();
    terminal.press('a', 'F2');
  }
  expect([run.mock.calls.length, shown(terminal)]).toEqual([1, 'aa!a|']);
  rerender(app());
  await tick();
  expect(run.mock.calls[0][1].aborted).toBe(true);
});

test('a program that is unmounted while suspended is aborted', async () => {
  const run = vi.fn();
  const Wait = () => {
    throw never;
  };
  const app = (waits) => (
    <Suspense>
      <Program run={run} />
      {waits && <Wait />}
    </Suspense>
  );
  const { rerender } = render(app(false), { wrapper: TerminalProvider });
  rerender(app(true));
  await tick();
  expect(run.mock.calls[0][1].aborted).toBe(false);
  rerender(null);
  await tick();
  expect(run.mock.calls[0][1].aborted).toBe(true);
});
