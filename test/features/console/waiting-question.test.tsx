import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { confirm, createTerminal, ReadLineTextarea, select } from '../../../src/index.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const wait = (time) => act(() => vi.advanceTimersByTimeAsync(time));
const field = () => screen.getByRole('textbox');

/** Presses keys as a user does: a key's name, or a character. Returns whether the last one was left to the browser. */
function press(...keys) {
  let isBrowsers;
  for (const name of keys) {
    const key = name.replace('Shift-', '');
    isBrowsers = fireEvent.keyDown(field(), { key, shiftKey: key !== name });
    if (key.length === 1)
      fireEvent(
        field(),
        new InputEvent('beforeinput', { inputType: 'insertText', data: key, cancelable: false }),
      );
    if (key.length === 1) fireEvent.input(field());
  }
  return isBrowsers;
}

const QUESTIONS = {
  select: async (terminal, options) => (await select(terminal, 'Run?', ['Yes', 'No'], options)) === 'Yes',
  confirm: (terminal, options) => confirm(terminal, 'Run?', { default: true, ...options }),
};

/** Enters the line `go`, whose handler asks a question one second later. */
async function start(ask, options = {}) {
  const [answers, lines] = [[], []];
  const terminal = createTerminal({
    whileBusy: 'edit',
    ...options,
    async onLine(line, context) {
      if (line !== 'go') return lines.push(line);
      await new Promise((resolve) => setTimeout(resolve, 1000));
      return answers.push(await ask(context.terminal));
    },
  });
  const { rerender } = render(<ReadLineTextarea terminal={terminal} />);
  press(...'go', 'Enter');
  await wait(0);
  return { terminal, answers, lines, rerender, state: terminal.store.getState };
}

describe.each(Object.entries(QUESTIONS))('%s', (_, ask) => {
  test.each([50, 300, 600, 5000])('is not answered by a draft that is typed at %i ms a key', async (pace) => {
    const { answers, state } = await start(ask);
    for (const key of 'do not run anything, please') {
      press(key);
      await wait(pace);
    }
    expect([state().buffer.text, state().question]).toEqual(['do not run anything, please', 'waiting']);
    expect(field().value).toMatch(/Run\?.*Shift-Tab.*\n> do not run anything, please$/s);
    press('Enter');
    await wait(2000);
    press('Enter');
    await wait(0);
    expect([answers, state().queued]).toEqual([[], ['do not run anything, please', '']]);
  });

  test('Shift-Tab moves between the draft and the question, and the draft is whole afterwards', async () => {
    const { answers, state } = await start(ask);
    press(...'draft', 'ArrowLeft');
    await wait(1000);
    press('Shift-Tab', 'n');
    await wait(20);
    expect([state().question, field().value]).toEqual([
      'active',
      expect.stringMatching(/Run\?.*\n> draft$/s),
    ]);
    press('Shift-Tab', '!', 'Shift-Tab', 'Enter');
    await wait(0);
    expect([answers, state().buffer.text, state().question]).toEqual([[false], 'draf!t', null]);
  });

  test('Tab moves to it unless the draft has text and a completer', async () => {
    const { state, terminal } = await start(ask, { complete: () => ['draft'] });
    press('d');
    await wait(1000);
    press('Tab');
    expect([state().question, state().buffer.text]).toEqual(['waiting', 'draft ']);
    act(() => terminal.setLine(''));
    await wait(1000);
    expect(state().question).toBe('waiting');
    press('Tab');
    expect(state().question).toBe('active');
  });

  test('Shift-Tab stays with a list of completions, and Escape then Tab leaves the view', async () => {
    const { state } = await start(ask, { complete: () => ['da', 'db'] });
    press('d');
    await wait(1000);
    press('Tab', 'Shift-Tab');
    expect([state().question, state().buffer.text]).toEqual(['waiting', 'db']);
    expect([press('Escape', 'Tab'), state().question]).toEqual([true, 'waiting']);
  });

  test('waits if the draft has just been emptied, but not if that was long ago', async () => {
    const { state, terminal } = await start(ask);
    await wait(700);
    press('x', 'Backspace');
    await wait(2000);
    expect(state().question).toBe('waiting');
    act(() => terminal.run('interrupt'));
    press(...'go', 'Enter', 'x', 'Backspace');
    await wait(2000);
    expect(state().question).toBe('active');
  });

  test('waits for a message that is begun just after it has appeared, by a user who has been typing', async () => {
    const { answers, state } = await start(ask);
    await wait(900);
    press('a', 'Enter');
    await wait(200);
    press('n', 'o');
    await wait(1000);
    press('Enter');
    await wait(0);
    expect([answers, state().queued]).toEqual([[], ['a', 'no']]);
  });

  test('waits while an input method composes the first word', async () => {
    const { state } = await start(ask);
    fireEvent.compositionStart(field());
    await wait(2000);
    expect(state().question).toBe('waiting');
  });

  test("the app's press and insert answer it, while setLine and a keymap's insert edit the draft", async () => {
    const keymap = { F2: (own) => own.insert('!'), F3: async (own) => own.insert(await '?') };
    const { answers, state, terminal } = await start(ask, { keymap });
    press('a');
    await wait(1000);
    act(() => terminal.setLine('b'));
    press('F2', 'F3');
    await wait(0);
    act(() => terminal.insert('n'));
    expect([state().buffer.text, state().question]).toEqual(['b!?', 'waiting']);
    act(() => terminal.press('Enter'));
    await wait(0);
    expect([answers, state().buffer.text]).toEqual([[false], 'b!?']);
  });

  test('shows and announces waitingLabel', async () => {
    await start((terminal) => ask(terminal, { waitingLabel: 'Umschalt-Tab' }));
    press('a');
    await wait(3000);
    expect(field().value).toContain('Umschalt-Tab');
    expect(screen.getByRole('log').textContent).toMatch(/Run\?.*Umschalt-Tab/s);
  });

  test('gets the keyboard if the prompt stops taking a draft', async () => {
    const { terminal, rerender, state } = await start(ask);
    press('a');
    await wait(1000);
    rerender(<ReadLineTextarea terminal={terminal} whileBusy="wait" />);
    await wait(1000);
    expect(state().question).toBe('active');
  });

  test('is not answered by the Enter that sent the line, if that is held down', async () => {
    const { answers } = await start(ask);
    await wait(1000);
    fireEvent.keyDown(field(), { key: 'Enter', repeat: true });
    await wait(0);
    expect(answers).toEqual([]);
  });

  test("with 'wait', is inactive until it listens, and the keys that it misses are not replayed", async () => {
    const { state, answers } = await start(ask, { whileBusy: 'wait' });
    press('ArrowUp');
    await wait(1100);
    expect([state().question, field().dataset.inactive]).toEqual(['inactive', 'true']);
    press('Escape', 'ArrowUp', 'b');
    await wait(550);
    expect([state().question, field().dataset.inactive]).toEqual(['active', undefined]);
    press('Enter');
    await wait(0);
    expect([answers, state().buffer.text]).toEqual([[true], 'b']);
  });
});

test('confirm keeps the keyboard when it asks again after a wrong answer', async () => {
  const { answers } = await start(QUESTIONS.confirm);
  press('a');
  await wait(1000);
  press('Shift-Tab', 'x', 'Enter');
  await wait(0);
  press('n', 'Enter');
  await wait(0);
  expect(answers).toEqual([false]);
});

test('a second question waits behind the first, and then for the user again', async () => {
  const { answers, state } = await start((own) =>
    Promise.all([QUESTIONS.select(own), QUESTIONS.confirm(own)]),
  );
  press('a');
  await wait(1000);
  press('Shift-Tab', 'Enter', 'b');
  await wait(1000);
  expect([state().question, state().buffer.text]).toEqual(['waiting', 'ab']);
  press('Shift-Tab', 'n', 'Enter');
  await wait(0);
  expect(answers).toEqual([[true, false]]);
});
