// React elements in the log behave like text, in Chromium, Firefox and WebKit.
import { expect, test } from '@playwright/test';
import { chromium, engines } from './engines.js';

/** Runs in the page. It shows a row, an answer of numbered paragraphs, and another row. */
function showAnswer({ count, before = 0, extra }) {
  const paragraphs = (length) => Array.from({ length }, (_, at) => `Paragraph ${at} says word${at}.`);
  const EXTRAS = {
    details: () =>
      h(
        'details',
        { key: 'x' },
        h('summary', null, 'Tool call'),
        h('pre', null, `${'out\n'.repeat(29)}needle`),
      ),
    wide: () => h('pre', { key: 'x' }, `${'x'.repeat(300)} far`),
  };
  const answer = (length, { tail = '', gap = 10 } = {}) => [
    h('div', { key: 'gap', style: { height: gap } }),
    ...paragraphs(length).map((text, at) => h('p', { key: at, style: { margin: '6px 0' } }, text + tail)),
    EXTRAS[extra]?.(),
  ];
  const source = (length) =>
    `${paragraphs(length).join('\n\n').replaceAll('says', '*says*')}\n[needle](needle.html) far`;
  window.aborted = false;
  window.t = kit.createTerminal({
    prompt: '$ ',
    whileBusy: 'edit',
    onLine: (_, { signal }) =>
      new Promise(() => signal.addEventListener('abort', () => Object.assign(window, { aborted: true }))),
  });
  render(
    h(
      kit.TermScreen,
      { key: Math.random(), terminal: t, rows: 14, placeholder: 'Ask me', autoFocus: true },
      h(kit.FindBar),
    ),
  );
  t.submit('above');
  t.print('filler\n'.repeat(before));
  const node = kit.liveNode(t, answer(count), { rows: 'auto', text: source(count) });
  t.println('below');
  window.update = (length, options) => {
    node.update(answer(length, options), { text: source(length) });
    return view.frame();
  };
  window.copied = null;
  window.onCopy ??=
    addEventListener('copy', (event) =>
      Object.assign(window, { copied: event.clipboardData.getData('text/plain') }),
    ) ?? 1;
  return view.frame().then(view.frame);
}

for (const [engine, launcher] of Object.entries({ Chromium: chromium, ...engines })) {
  test.describe(engine, () => {
    test.skip(!launcher.path && !process.env.CI, `${engine} is not installed.`);
    test.describe.configure({ mode: 'default' });
    let browser;
    test.beforeAll(async () => {
      browser = await launcher.launch();
      await browser.open(process.env.PAGE_URL);
      await sees(() => !!window.mount).toBe(true);
    });
    test.afterAll(() => browser?.close());

    const run = (call, arg) => browser.evaluate(call, arg);
    const sees = (read, arg) => expect.poll(() => run(read, arg), { intervals: [20, 50, 100] });
    const find = (...args) => run((given) => view.find(...given), args);
    const inView = (text) => sees((wanted) => view.inView(wanted), text).toBe(true);
    const press = (...keys) =>
      browser.keys([...keys.map((key) => ['down', key]), ...keys.toReversed().map((key) => ['up', key])]);
    async function drag(from, to, shift = 0) {
      const [a, b] = [await find(from), await find(to)];
      await letClickEnd();
      await browser.mouse([
        ['move', a.x + 1, a.y],
        ['down'],
        ['move', a.x + 9, a.y],
        ['move', b.x + 1 + shift, b.y],
        ['up'],
      ]);
    }
    async function copy() {
      await run(() => Object.assign(window, { copied: null }) && 0);
      await press('Control', 'c');
      await sees(() => copied).not.toBeNull();
      return run(() => copied);
    }
    /** Firefox's driver makes a double click of any two presses in quick succession, wherever they are. */
    const letClickEnd = () => engine === 'Firefox' && new Promise((resolve) => setTimeout(resolve, 700));
    async function clickAt(x, y) {
      await letClickEnd();
      await browser.mouse([['click', x, y, 1]]);
    }
    async function click(text) {
      const { x, y } = await find(text);
      await clickAt(x + 2, y);
    }
    async function search(query) {
      await press('Control', 'Shift', 'F');
      await sees(() => document.activeElement.ariaLabel).toBe('Find');
      for (const key of query) await press(key);
    }
    const highlighted = () =>
      sees(() => [...(CSS.highlights?.get('termline-current-match') ?? [])].map(String));

    test('a drag out of an element, into it or across it copies what is highlighted', async () => {
      await run(showAnswer, { count: 3 });
      await drag('word1', 'Ask me', 80);
      expect(await copy()).toBe('word1.\n\nParagraph 2 says word2.\nbelow\n$ ');
      await drag('says word1', 'above');
      expect(await copy()).toBe('above\nParagraph 0 says word0.\n\nParagraph 1');
      await drag('low', 'word2');
      expect(await copy()).toBe('word2.\nbe');
      await drag('bove', 'low');
      expect(await copy()).toMatch(/^bove\nParagraph 0 \*says\*.* far\nbe$/s);
    });

    test('a selection in an element holds the view still while output comes, and Ctrl-c copies it', async () => {
      await run(showAnswer, { count: 3 });
      await drag('says word1', 'word2');
      const place = await find('word1');
      await run(() => update(30, { tail: '' }).then(() => view.print('more\n'.repeat(200))));
      expect([await find('word1.'), await copy()]).toEqual([place, 'says word1.\n\nParagraph 2 says']);
      expect(await run(() => aborted)).toBe(false);
    });

    test('a selection outlasts React replacing the text that it is in', async () => {
      await run(showAnswer, { count: 1 });
      await drag('says', 'word0');
      await run(() => update(1, { tail: ' And more.' }));
      expect([await run(() => view.selected().trim()), await copy()]).toEqual(['says', 'says']);
    });

    test('a click clears a selection in an element, and a drag from selected text selects anew', async () => {
      await run(showAnswer, { count: 3 });
      await drag('Paragraph 1', 'word2');
      const { y } = await find('below');
      await clickAt(500, y + 70);
      await sees(() => view.selected()).toBe('');
      await drag('Paragraph 0', 'word2');
      await drag('says word1', 'Ask me');
      expect([await copy(), await run(() => view.line())]).toEqual([
        expect.stringMatching(/^says word1/),
        '|',
      ]);
    });

    test('find scrolls to a match in a tall element, and highlights it', async () => {
      await run(showAnswer, { count: 80, before: 100 });
      await run(() => view.print('more\n'.repeat(200)));
      await search('word35');
      await inView('word35');
      if (await run(() => !!CSS.highlights)) await highlighted().toEqual(['word35']);
      await press('Escape');
      await highlighted().toEqual([]);
    });

    test('find opens a closed disclosure, and scrolls a wide line sideways', async () => {
      await run(showAnswer, { count: 3, extra: 'details' });
      await search('needle');
      await sees(() => document.querySelector('details').open).toBe(true);
      await inView('needle');
      await run(showAnswer, { count: 3, extra: 'wide' });
      await search('far');
      await inView('far');
    });

    test('the text that is being read stays put while a part above it grows or shrinks', async () => {
      await run(showAnswer, { count: 80 });
      await run(() => view.scrollTo(1500));
      const { y } = await find('word65');
      for (const gap of [900, 3, 47]) {
        await run((height) => update(80, { gap: height }).then(view.frame), gap);
        expect(Math.abs((await find('word65')).y - y)).toBeLessThan(1.5);
      }
    });

    test('opening a disclosure keeps it in place and ends following, and other clicks do not', async () => {
      await run(showAnswer, { count: 3, before: 50, extra: 'details' });
      await click('word1');
      await run(() => view.print('next\n'));
      await inView('$');
      const { y } = await find('Tool call');
      await click('Tool call');
      await sees(() => view.root().dataset.following ?? 'no').toBe('no');
      await run(() => view.print('more\n'.repeat(5)));
      expect(Math.abs((await find('Tool call')).y - y)).toBeLessThan(1.5);
    });

    test('the end of a wide line, and of 3,000 paragraphs, can be reached', async () => {
      await run(showAnswer, { count: 3000, extra: 'wide' });
      await inView('word2999');
      await run(() => document.querySelector('.termline-measured').focus({ preventScroll: true }));
      await press('ArrowRight');
      await sees(() => document.querySelector('.termline-measured').scrollLeft).toBeGreaterThan(0);
      await run(() => view.scrollTo(0));
      await inView('word0');
    });
  });
}
