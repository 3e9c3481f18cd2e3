import { expect, test } from 'vitest';
import { confirm, createTerminal, progress, select, viKeymap } from '../../../src/index.js';
import { runs } from '../../counts.js';
import { shown, tick, type } from '../../helpers.js';
import { seeded } from '../../seeded.js';

/** Each handler prints half a line, and goes on when `finish` is called. */
function agent(options) {
  const [ran, running] = [[], []];
  const terminal = createTerminal({
    whileBusy: 'edit',
    onLine(line, context) {
      ran.push(line);
      context.terminal.print(`re: ${line}`);
      return new Promise((resolve) => running.push({ ...context, resolve }));
    },
    ...options,
  });
  const state = () => terminal.store.getState();
  const enter = (line) => terminal.press(...line, 'Enter');
  async function finish() {
    running.at(-1).resolve();
    await tick();
  }
  return { terminal, ran, running, state, enter, finish };
}

test('a line that is entered meanwhile waits, and is echoed and run in its turn', async () => {
  const { terminal, state, enter, finish } = agent();
  enter('one');
  enter('two');
  terminal.submit('three');
  type(terminal, 'dra');
  expect(state()).toMatchObject({ busy: true, queued: ['two', 'three'], history: ['one'] });
  expect(terminal.getText()).toBe('> one\nre: one');
  for (let count = 0; count < 3; count++) await finish();
  expect(terminal.getText()).toBe('> one\nre: one\n> two\nre: two\n> three\nre: three\n');
  expect([state().busy, state().queued, state().history, shown(terminal)]).toEqual([
    false,
    [],
    ['one', 'two', 'three'],
    'dra|',
  ]);
});

test.each([undefined, viKeymap])(
  'Up on an empty line takes the last one back, and else walks through history',
  (keymap) => {
    const { terminal, state, enter } = agent({ keymap });
    for (const line of ['one', 'two', 'three']) enter(line);
    terminal.press('ArrowUp');
    expect([shown(terminal), state().queued]).toEqual(['three|', ['two']]);
    terminal.press('ArrowUp');
    expect([shown(terminal), state().queued]).toEqual(['one|', ['two']]);
  },
);

test('interrupting prints nothing, and keeps the draft and the queue', () => {
  const { terminal, running, state, enter } = agent();
  for (const line of ['one', 'two', 'three']) enter(line);
  running[0].terminal.gets('Name: ');
  terminal.press('Ctrl-c', 'd', 'Ctrl-c');
  expect(running.map(({ signal }) => signal.aborted)).toEqual([true, true, false]);
  expect([terminal.getText(), shown(terminal), state().queued]).toEqual([
    '> one\nre: oneName: \n> two\nre: two\n> three\nre: three',
    'd|',
    [],
  ]);
});

test("a handler's reads take the keyboard in order, and the draft comes back", async () => {
  const { terminal, running, enter } = agent();
  enter('one');
  terminal.press('a', 'b', 'ArrowLeft');
  const own = running[0].terminal;
  const answers = Promise.all([own.gets('1? '), own.getc(), confirm(own, 'Sure?')]);
  terminal.press('x Enter k y Enter');
  expect([await answers, shown(terminal)]).toEqual([['x', 'k', true], 'a|b']);
});

test('a foreground program is busy too, and the prompt is asked for again when that changes', async () => {
  let isBusy = () => false;
  const { terminal, ran, state, enter } = agent({ prompt: () => (isBusy() ? '… ' : '> ') });
  isBusy = () => state().busy;
  const done = terminal.foreground(tick);
  enter('one');
  expect([state().input.prompt, ran]).toEqual(['… ', []]);
  await done;
  expect(ran).toEqual(['one']);
});

test('by default the prompt waits, and the state still says so', () => {
  const { terminal, state, enter } = agent({ whileBusy: undefined });
  enter('one');
  terminal.submit('two');
  expect(state()).toMatchObject({ busy: true, queued: ['two'], input: null });
});

test('whatever comes between, no line is lost, doubled or run out of order', async () => {
  for (let seed = 1; seed <= runs(150); seed++) {
    const random = seeded(seed);
    const { terminal, ran, running, state, finish } = agent({ onError() {} });
    const wanted = [];
    let draft = '';
    const steps = [
      (letter) => {
        terminal.press(letter);
        draft += letter;
      },
      () => {
        terminal.press('Enter');
        wanted.push(draft);
        draft = '';
      },
      (letter) => {
        wanted.push(`app ${letter}`);
        terminal.submit(`app ${letter}`);
      },
      () => state().busy && terminal.press('Ctrl-c'),
      () => running.length && finish(),
      () => void terminal.foreground(async () => {}),
      () => {
        if (draft || !state().queued.length) return;
        terminal.press('ArrowUp');
        draft = wanted.pop();
      },
      async () => {
        if (!state().busy || !running.length || running.at(-1).signal.aborted) return;
        const answer = running.at(-1).terminal.gets('? ', { history: false });
        terminal.press('y Enter');
        expect(await answer).toBe('y');
      },
    ];
    for (let step = 0; step < 60; step++) {
      const result = steps[random(steps.length)](String.fromCharCode(97 + random(26)));
      if (result?.then) await result;
      expect([[...ran, ...state().queued], state().buffer.text], `seed ${seed}`).toEqual([wanted, draft]);
    }
    while (state().busy) await (running.length ? finish() : tick());
    expect([ran, state().history]).toEqual([wanted, wanted.filter(Boolean)]);
  }
});

test('Escape resolves a question to its cancelValue', async () => {
  const terminal = createTerminal();
  for (const [ask, value] of [
    [() => confirm(terminal, 'Sure?', { cancelValue: null }), null],
    [() => select(terminal, 'Which?', ['a'], { cancelValue: 'none' }), 'none'],
    [() => select(terminal, 'Which?', ['a'], { multiple: true, cancelValue: undefined }), undefined],
  ]) {
    const answer = ask();
    terminal.press('a', 'Escape');
    expect([await answer, terminal.store.getState().menu]).toEqual([value, null]);
  }
});

test('transient progress leaves nothing, however it ends', () => {
  const [terminal, controller] = [createTerminal(), new AbortController()];
  progress(terminal, { transient: true }).done('done');
  progress(terminal, { transient: true, total: 2, signal: controller.signal });
  controller.abort();
  expect([terminal.getText(), terminal.store.getState().live]).toEqual(['', []]);
});

test('a closing bracket that starts a line indents it anew, as one step to undo', () => {
  const indent = (text) => '  '.repeat(Math.max(0, text.split('{').length - text.split('}').length));
  const terminal = createTerminal({ indent, indentOn: '})', onLine() {} });
  terminal.press('{ Shift-Enter { Shift-Enter a } Shift-Enter }');
  expect(shown(terminal)).toBe('{\n  {\n    a}\n}|');
  terminal.press('Ctrl-z');
  expect(shown(terminal)).toBe('{\n  {\n    a}\n  |');
});
