import { afterEach, expect, test, vi } from 'vitest';
import { createTerminal } from '../../../src/index.js';
import { shown, tick } from '../../helpers.js';

afterEach(() => vi.restoreAllMocks());

const ABORTED = { name: 'AbortError' };

/** A terminal with `dr|aft` at its prompt. `login` asks for a password; other lines are echoed after a while. */
function drafting(options) {
  const terminal = createTerminal({
    async onLine(line, { terminal }) {
      if (line === 'login')
        return terminal.println(`password ${await terminal.gets('? ', { secret: true })}`);
      await tick();
      return terminal.println(`ran ${line}`);
    },
    ...options,
  });
  terminal.press(...'draft', 'Home', 'ArrowRight', 'ArrowRight');
  return terminal;
}

test('submit echoes, adds to history, waits for the handler and keeps the draft with its undo', async () => {
  const terminal = drafting();
  await Promise.all([terminal.submit('one'), terminal.submit('two')]);
  expect([terminal.getText(), terminal.store.getState().history, shown(terminal)]).toEqual([
    '> one\nran one\n> two\nran two\n',
    ['one', 'two'],
    'dr|aft',
  ]);
  terminal.press('Ctrl-z');
  expect(shown(terminal)).toBe('|');
});

test("submit answers neither a handler's read nor any other", async () => {
  const terminal = drafting();
  terminal.submit('login');
  const second = terminal.submit('ls');
  terminal.press('p w Enter');
  await second;
  expect(terminal.getText()).toBe('> login\n? \npassword pw\n> ls\nran ls\n');

  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const plain = terminal.gets('Name: ');
  terminal.press('Enter');
  const third = terminal.submit('pwd');
  await tick();
  await tick();
  terminal.press('m e Enter');
  await third;
  expect([await plain, terminal.getText().endsWith('Name: me\n> pwd\nran pwd\n')]).toEqual(['me', true]);
});

test('submit rejects without onLine, and resolves when its handler throws or is stopped', async () => {
  await expect(createTerminal().submit('x')).rejects.toThrow('needs an onLine');
  expect(() => createTerminal().submit(1)).toThrow('line must be a string');
  const terminal = createTerminal({
    onError() {},
    onLine: (line) => new Promise((_, reject) => line && reject(new Error(line))),
  });
  await terminal.submit('bad');
  const stuck = terminal.submit('');
  terminal.press('Ctrl-c');
  await stuck;
  expect(terminal.getText()).toBe('> bad\nbad\n> \n^C\n');
});

test('a program in the foreground cannot be split by a command, and the draft returns', async () => {
  const terminal = drafting();
  const result = terminal.foreground(async (own) => {
    own.print('Hel');
    await tick();
    own.println('lo');
    return 42;
  });
  terminal.press('x Enter');
  expect([terminal.store.getState().input, await result]).toEqual([null, 42]);
  expect(terminal.getText()).toBe('Hello\n> drxaft\n');
});

test('Ctrl-c aborts it, even if it never settles; what it throws is shown, and rejects', async () => {
  const onError = vi.fn();
  const terminal = drafting({ onError });
  const stuck = terminal.foreground(() => new Promise(() => {}));
  terminal.press('Ctrl-c');
  await expect(stuck).rejects.toMatchObject(ABORTED);
  await expect(terminal.foreground(() => Promise.reject(new Error('No.')))).rejects.toThrow('No.');
  expect([terminal.getText(), shown(terminal), onError.mock.calls.length]).toEqual([
    '^C\nNo.\n',
    'dr|aft',
    1,
  ]);
});

test('inside a handler it simply runs', async () => {
  const terminal = createTerminal({
    async onLine(_, { terminal: own }) {
      const first = await terminal.gets('a? ', { foreground: true });
      own.println(await own.foreground(async (inner) => first + (await inner.getc({ foreground: true }))));
    },
  });
  terminal.press('Enter 1 Enter 2');
  await tick();
  expect(terminal.getText()).toBe('> \na? 1\n12\n');
});

test('a read in the foreground is asked at once, and takes nothing that was typed ahead', async () => {
  const terminal = drafting();
  terminal.press('Enter y');
  const answer = terminal.gets('Sure? ', { foreground: true });
  await vi.waitFor(() => expect(terminal.store.getState().input?.prompt).toBe('Sure? '));
  terminal.press('n Enter');
  expect([await answer, shown(terminal)]).toEqual(['n', 'y|']);
});

test('a signal takes a read back, waiting or open', async () => {
  const terminal = drafting();
  const controllers = [new AbortController(), new AbortController()];
  const reads = controllers.map(({ signal }) => terminal.gets('? ', { foreground: true, signal }));
  for (const at of [1, 0]) {
    controllers[at].abort();
    await expect(reads[at]).rejects.toMatchObject(ABORTED);
  }
  expect([terminal.getText(), shown(terminal)]).toEqual(['? \n', 'dr|aft']);
});

test('a plain read waits behind the prompt, and that is warned of once', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const terminal = drafting();
  terminal.submit('login');
  expect(warn).not.toHaveBeenCalled();
  terminal.press('Ctrl-c');
  terminal.gets();
  terminal.getc();
  expect([shown(terminal), warn.mock.calls]).toEqual([
    'dr|aft',
    [[expect.stringContaining('foreground: true')]],
  ]);
});
