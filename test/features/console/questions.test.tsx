import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  confirm,
  createTerminal,
  ReadLineTextarea,
  select,
  TermScreen,
  viKeymap,
} from '../../../src/index.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const wait = (time) => act(() => vi.advanceTimersByTimeAsync(time));
const field = () => screen.getByRole('textbox');

/** Real keys: a name, or a letter. */
function press(...keys) {
  for (const key of keys) {
    fireEvent.keyDown(field(), { key });
    if (key.length === 1)
      fireEvent(
        field(),
        new InputEvent('beforeinput', { inputType: 'insertText', data: key, cancelable: true }),
      );
  }
}

const QUESTIONS = {
  select: async (terminal) => (await select(terminal, 'Run?', ['Yes', 'No'])) === 'Yes',
  confirm: (terminal) => confirm(terminal, 'Run?', { default: true }),
};

/** The line `go` asks a question after `delay`. */
async function start(ask, delay = 1000, options = {}) {
  const [answers, lines] = [[], []];
  const terminal = createTerminal({
    ...options,
    async onLine(line, context) {
      if (line !== 'go') return lines.push(line);
      await new Promise((resolve) => setTimeout(resolve, delay));
      return answers.push(await ask(context.terminal));
    },
  });
  render(<TermScreen terminal={terminal} />);
  press('g', 'o', 'Enter');
  await wait(0);
  return { terminal, answers, lines, line: () => terminal.store.getState().buffer.text };
}

describe.each(Object.entries(QUESTIONS))('%s', (_, ask) => {
  test('is not answered by keys that were typed before it, which wait for the next line', async () => {
    const { answers, lines } = await start(ask);
    press('Enter', 'y', 'Enter');
    await wait(2000);
    expect(answers).toEqual([]);
    press('n', 'Enter');
    await wait(0);
    expect([answers, lines]).toEqual([[false], ['', 'y']]);
  });

  test('nor by a paste', async () => {
    const { answers, line } = await start(ask, 1000, { submitPastedLines: true });
    fireEvent.paste(field(), { clipboardData: { getData: () => 'y\nrest' } });
    await wait(2000);
    expect([answers, line()]).toEqual([[], '']);
  });

  test('shows at once to one who is typing, and takes the keyboard after a pause', async () => {
    const { terminal, answers, line } = await start(ask);
    for (const key of 'yes, and so on') {
      press(key);
      await wait(200);
    }
    expect([terminal.store.getState().input.prompt, line()]).toEqual([expect.stringContaining('Run?'), '']);
    await wait(300);
    press('n', 'Enter');
    await wait(0);
    expect([answers, line()]).toEqual([[false], 'yes, and so on']);
  });

  test('takes the keyboard at once if nothing has been typed, and takes what the app presses', async () => {
    const { terminal, answers } = await start(ask, 10);
    await wait(10);
    press('Enter');
    await wait(0);
    act(() => terminal.press('g', 'o', 'Enter', 'n', 'Enter'));
    await wait(10);
    expect(answers).toEqual([true, false]);
  });

  test('that the app asks in the foreground leaves a sentence whole', async () => {
    const { terminal, line } = await start(ask, 0);
    act(() => terminal.run('interrupt'));
    press('a');
    let answer;
    act(() => void ask(terminal).then((given) => (answer = given)));
    press('y', 'Enter', 'b');
    await wait(600);
    expect(answer).toBeUndefined();
    press('n', 'Enter');
    await wait(0);
    expect([answer, line()]).toEqual([false, 'b']);
  });

  test('has Escape clear what is typed, and start no sequence', async () => {
    const { answers } = await start(ask);
    await wait(1000);
    press('y', 'Escape', 'Escape', 'n', 'Enter');
    await wait(0);
    expect(answers).toEqual([false]);
  });

  test("leaves Escape to vi's keymap", async () => {
    const { terminal } = await start(ask, 0, { keymap: viKeymap });
    await wait(10);
    press('y', 'Escape');
    expect(terminal.store.getState().input.mode).toBe('command');
  });
});

test('gets still takes what was typed ahead', async () => {
  const { answers } = await start((terminal) => terminal.gets());
  press('y', 'Enter');
  await wait(1000);
  expect(answers).toEqual(['y']);
});

test('in a field, Escape is no prefix', () => {
  render(<ReadLineTextarea variant="field" defaultValue="hello" />);
  press('End', 'Escape', 'Backspace');
  expect(field().value).toBe('hell');
});

test.each([{ key: 'Escape' }, { key: 'x', ctrlKey: true }, { key: '3', code: 'Digit3', altKey: true }])(
  'the prefix %j ends when the view goes',
  (key) => {
    const terminal = createTerminal({ onLine() {} });
    const { unmount } = render(<TermScreen terminal={terminal} />);
    fireEvent.keyDown(field(), key);
    unmount();
    render(<TermScreen terminal={terminal} />);
    press('b');
    expect(terminal.store.getState().buffer.text).toBe('b');
  },
);
