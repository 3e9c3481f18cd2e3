import { expect, test } from '@playwright/test';
import { engines } from './engines.js';
import { numbered } from './fixtures.js';

for (const [engine, launcher] of Object.entries(engines)) {
  test.describe(engine, () => {
    test.skip(!launcher.path && !process.env.CI, `${engine} is not installed.`);
    test.describe.configure({ mode: 'default' });

    let browser;
    test.beforeAll(async () => {
      browser = await launcher.launch();
    });
    test.afterAll(() => browser?.close());
    test.afterEach(async () => expect(await browser.evaluate(() => thrown)).toEqual([]));

    const sees = (read, arg) => expect.poll(() => browser.evaluate(read, arg), { intervals: [20, 50, 100] });
    const hasLine = (line) => sees(() => view.line()).toBe(line);
    const print = (text) => browser.evaluate((data) => view.print(data), text);
    const find = (...args) => browser.evaluate((given) => view.find(...given), args);
    const strokes = (keys) => [
      ...keys.map((key) => ['down', key]),
      ...keys.toReversed().map((key) => ['up', key]),
    ];
    const press = (...chords) => browser.keys(chords.flatMap((chord) => strokes(chord.split('+'))));
    async function click(text, skip, count = 1) {
      const { x, y } = await find(text, skip);
      await browser.mouse([['click', x + 1, y, count]]);
    }
    /** Copies, and gives what was put on the clipboard. */
    async function copy() {
      await browser.evaluate(() => Object.assign(window, { copied: null }) && 0);
      await press('Control+c');
      await sees(() => copied).not.toBeNull();
      return browser.evaluate(() => copied);
    }
    async function open(name, host, options = {}, props = {}) {
      await browser.open(`${process.env.PAGE_URL}/?host=${host}`);
      await sees(() => !!window.mount).toBe(true);
      await browser.evaluate(
        ([kind, given, own]) => {
          const { defaultView } = host.box.ownerDocument;
          window.thrown = [];
          addEventListener('error', ({ message }) => thrown.push(message));
          defaultView.addEventListener('copy', ({ clipboardData }) => {
            window.copied = clipboardData.getData('text/plain');
          });
          return mount(kind, { complete: () => ['start', 'status'], ...given }, own);
        },
        [name, options, props],
      );
      const { x, y } = await browser.evaluate(() => view.root().getBoundingClientRect().toJSON());
      await browser.mouse([['click', x + 300, y + 150, 1]]);
    }

    test('a controlled field sits on the baseline, completes from a menu, and submits its form', async () => {
      await open('TermScreen', 'plain');
      await browser.evaluate(() => {
        function Form() {
          const [value, setValue] = React.useState('');
          const onChange = (event) => setValue(event.target.value.replace('x', ''));
          const props = {
            variant: 'field',
            name: 'q',
            autoFocus: true,
            prompt: '$ ',
            style: { font: 'inherit' },
          };
          const complete = () => ['start', 'status'];
          const field = h(
            kit.ReadLineTextarea,
            { ...props, value, onChange, complete },
            h(kit.CompletionMenu, { whileTyping: true }),
          );
          return h(
            'form',
            { action: (data) => void lines.push(data.get('q')) },
            h('b', null, 'Query'),
            field,
          );
        }
        render(h(Form));
      });
      await press('s', 'x', 't');
      await sees(() => document.querySelectorAll(':popover-open [role=option]').length).toBe(2);
      await press('ArrowUp', 'Enter', 'Control+a', 'x', 'g', 'Enter');
      await sees(() => lines).toEqual(['gstatus ']);
      const [label, field] = await browser.evaluate(() =>
        [...document.querySelectorAll('b, textarea')]
          .map((each) => each.getBoundingClientRect())
          .map(({ y, height }) => y + height / 2),
      );
      expect(Math.abs(label - field)).toBeLessThan(1.5);
    });

    test('tabbing into a field selects its text', async () => {
      await open('TermScreen', 'plain');
      await browser.evaluate(() => {
        render(h(kit.ReadLineTextarea, { variant: 'field', defaultValue: 'old' }));
        document.querySelector('button').focus();
      });
      await press('Tab');
      await sees(() => [view.field().selectionStart, view.field().selectionEnd]).toEqual([0, 3]);
      await press('n');
      await sees(() => view.field().value).toBe('n');
    });

    test('a block is indented, and keys wait for a slow multiline', async () => {
      await open('TermScreen', 'plain');
      await browser.evaluate(() => {
        const multiline = (text) => new Promise((resolve) => setTimeout(resolve, 100, /\n *$/.test(text)));
        return mount(
          'TermScreen',
          { multiline, indent: true, keymap: kit.blockKeymap },
          { key: 1, autoFocus: true },
        );
      });
      await press('a', 'Enter', 'Tab', 'b', 'Enter', 'c', 'Home', 'End', 'Enter', 'Backspace', 'Enter');
      await sees(() => lines).toEqual(['a\n    b\n    c\n']);
    });

    test('a log view folds, keeps its header in view, and chooses lines by their numbers', async () => {
      await open('TermScreen', 'plain');
      await browser.evaluate(
        (text) => {
          render(h(kit.LogView, { text, rows: 8, onSelectedLinesChange: (chosen) => lines.push(chosen) }));
        },
        `::group::Build\n${numbered(0, 100)}::endgroup::\n`,
      );
      await click('Build', 1);
      await sees(() => view.inView('row 0.')).toBe(true);
      await browser.evaluate(() => view.scrollTo(19 * 50));
      await sees(() => view.inView('Build') && view.inView('row 53.')).toBe(true);
      const { x, y } = await find('row 53.');
      await browser.mouse([['click', x - 35, y, 1]]);
      await sees(() => lines).toEqual([[55, 55]]);
    });

    test('a wide screen shows all its rows, and follows the caret sideways', async () => {
      await open('TermScreen', 'plain', { cols: 300, rows: 5 });
      await sees(() => view.scroller().clientHeight).toBe(5 * 19);
      await browser.evaluate(() => t.insert(`${'a'.repeat(200)}Z`));
      await sees(() => view.inView('Z')).toBe(true);
    });

    for (const name of ['TermScreen', 'ReadLineTextarea']) {
      test(`${name}: edits, completes, recalls, copies, pastes and follows`, async () => {
        await open(name, 'plain', { greeting: 'Hello.' });
        await press(
          ...'one two',
          'Alt+b',
          'Control+k',
          'Control+a',
          'Control+y',
          ' ',
          'End',
          's',
          'Shift+Tab',
        );
        await press('Enter', 'ArrowUp');
        await sees(() => view.text()).toMatch(/^Hello\.\n\$ two one status\n\$ two one status$/);

        await click('one');
        await hasLine('two |one status');
        await click('Hello', 2, 2);
        await press('Control+c', 'Control+v');
        await hasLine('two Hello|one status');

        await print(numbered(0, 200));
        await sees(() => view.inView('row 199.')).toBe(true);
        await browser.evaluate(() => view.scrollTo(0));
        await print(numbered(200, 400));
        await sees(() => view.inView('row 0.')).toBe(true);
        await press('Control+c');
        await sees(() => view.inView('^C')).toBe(true);
      });

      test(`${name}: moves, deletes and draws by grapheme`, async () => {
        await open(name, 'plain');
        await browser.evaluate(() => t.insert('e\u0301👨‍👩‍👧 go 🇯🇵🇫🇷'));
        await press('Backspace');
        await hasLine('e\u0301👨‍👩‍👧 go 🇯🇵|');
        await press('Home', 'ArrowRight', 'Delete');
        await hasLine('e\u0301| go 🇯🇵');
        await print('🇯🇵🇫🇷👩🏽‍🚀x\n');
        await sees(() => [0, 2, 4, 6].map((col) => t.getCell(0, col).char)).toEqual([
          '🇯🇵',
          '🇫🇷',
          '👩🏽‍🚀',
          'x',
        ]);
      });

      for (const host of ['plain', 'shadow', 'iframe']) {
        test(`${name}: selects in the log, in ${host}`, async () => {
          await open(name, host, { prompt: '' }, { readOnly: true });
          const log = `${numbered(0, 100)}src/a-b.ts\t3\n`;
          await print(log);
          await click('a-b', 0, 2);
          expect(await copy()).toBe('src/a-b.ts');
          await press('Control+a');
          expect(await copy()).toBe(log);

          await click('row 97.');
          await browser.evaluate(() => view.scrollTo(0));
          const { x, y } = await find('row 1.');
          await browser.mouse([
            ['move', x + 1, y],
            ['down'],
            ['move', x + 50, y + 50],
            ['move', x + 200, y + 260],
          ]);
          await sees(() => view.inView('a-b')).toBe(true);
          await browser.mouse([['move', x + 201, y + 262], ['up']]);
          expect(await copy()).toBe(log.replace('row 0.\n', ''));
        });
      }

      if (engine !== 'WebKit') continue;
      // GTK composes a character from Ctrl-Shift-u and its number.
      const compose = () => press('Control+Shift+u', ...'65e5', ' ');

      test(`${name}: takes a real composition once, and refuses it with ime off`, async () => {
        await open(name, 'plain');
        await browser.evaluate(() => {
          for (const type of ['beforeinput', 'compositionend'])
            view
              .field()
              .addEventListener(type, ({ inputType, data }) => lines.push(inputType ?? `end ${data}`));
        });
        await compose();
        await hasLine('日|');
        await sees(() => lines.slice(-4)).toEqual([
          'deleteCompositionText',
          'end ',
          'insertFromComposition',
          'end 日',
        ]);
        await open(name, 'plain', { ime: false });
        await compose();
        await sees(() => [t.store.getState().bells, view.line()]).toEqual([1, '|']);
      });
    }
  });
}
