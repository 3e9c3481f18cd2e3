import { readCases } from '../cases/read.js';
import { expect, forBothViews, test } from './fixtures.js';

const [ALT, CTRL, META, SHIFT] = [1, 2, 4, 8];
const cases = readCases('gnu-readline.jsonl');

const onMac = (page) =>
  page.evaluate(() => Object.defineProperty(navigator, 'platform', { value: 'MacIntel' }));

forBothViews(() => {
  test("a sample of GNU Readline's recorded cases, with real keys", async ({ person, page }) => {
    for (const { history = [], text, keys, expect: expected } of cases.filter((_, at) => at % 12 === 0)) {
      await page.evaluate(() => render(null));
      await person.open({ onLine: undefined });
      await page.evaluate(
        ([entries, initial]) => {
          for (const entry of entries) t.addHistory(entry);
          t.gets('$ ', { initial });
        },
        [history, text],
      );
      for (const key of keys.flatMap((name) => name.split(' '))) {
        if (/^[^ -~]/.test(key)) await person.commit(key);
        else await person.press(key.replace(/^Ctrl-/, 'Control+').replace(/(Alt|Shift)-/, '$1+'));
      }
      expect(await page.evaluate(() => t.store.getState().buffer), keys.join(' ')).toMatchObject(expected);
    }
  });

  test('AltGr and dead keys type their characters', async ({ person }) => {
    await person.open();
    await person.key({ key: '@', code: 'KeyQ', modifiers: CTRL | ALT });
    await person.commit('@');
    await person.key({ key: 'ą', code: 'KeyA', modifiers: CTRL | ALT });
    await person.commit('ą');
    await person.key({ key: 'Dead', code: 'Quote' });
    await person.compose('´');
    await person.commit('é');
    await person.key({ key: 'Dead', code: 'Backquote', modifiers: SHIFT });
    await person.key({ key: '~', code: 'Space', text: '~' });
    await person.hasLine('@ąé~|');
  });

  test("a Mac's Option types, but acts on words with arrows and Backspace", async ({ person, page }) => {
    await onMac(page);
    await person.open();
    await person.type('one two ');
    await person.key({ key: '∫', code: 'KeyB', modifiers: ALT });
    await person.commit('∫');
    await person.press('Alt+ArrowLeft', 'Alt+Backspace');
    await person.hasLine('|two ∫');
    await person.press('Meta+z');
    await person.hasLine('one |two ∫');
  });

  test('optionAsAlt makes Option act as Alt', async ({ person, page }) => {
    await onMac(page);
    await person.open({}, { optionAsAlt: true });
    await person.type('one two');
    await person.key({ key: '∫', code: 'KeyB', text: '∫', modifiers: ALT });
    await person.hasLine('one |two');
  });

  test('bindings fire on Greek, Dvorak and AZERTY layouts, and with Caps Lock', async ({ person }) => {
    await person.open();
    await person.type('abc');
    for (const [key, code, line] of [
      ['a', 'KeyQ', '|abc'],
      ['ε', 'KeyE', 'abc|'],
      ['b', 'KeyN', 'ab|c'],
      ['A', 'KeyA', '|abc'],
    ]) {
      await person.key({ key, code, modifiers: CTRL });
      await person.hasLine(line);
    }
  });

  test('only handled keys are cancelled, and Escape still bubbles', async ({ person, page }) => {
    await person.open({ keymap: { 'Ctrl-f': null } });
    await page.evaluate(() => {
      window.cancelled = [];
      addEventListener('keydown', (event) => {
        cancelled.push(event.defaultPrevented);
        event.preventDefault();
      });
    });
    const free = [
      { key: 'F5' },
      { key: 'F12' },
      { key: 'r', modifiers: META },
      { key: '+', modifiers: CTRL },
      { key: 'f', modifiers: CTRL },
      { key: 'R', modifiers: CTRL | SHIFT },
      { key: 'Escape' },
    ];
    for (const event of [{ key: 'e', modifiers: CTRL }, ...free]) await person.key(event);
    expect(await page.evaluate(() => cancelled)).toEqual([true, ...free.map(() => false)]);
  });

  test('the keys that a browser keeps have second keys', async ({ person }) => {
    await person.open();
    await person.type('ba two');
    await person.press('Control+Backspace', 'Backspace', 'Control+x', 't');
    await person.hasLine('ab|');
  });

  test('moves and deletes by grapheme', async ({ person }) => {
    await person.open();
    await person.commit('👨‍👩‍👧🇯🇵e\u0301日ｶﾞ');
    await person.press('ArrowLeft', 'ArrowLeft', 'Backspace', 'ArrowLeft', 'Delete');
    await person.hasLine('👨‍👩‍👧|日ｶﾞ');
    await person.sees(() => Math.abs(view.caret().x - view.find('日').x)).toBeLessThan(1);
  });

  test('Tab completes and lists; without a completer, or after Escape, it moves focus', async ({
    person,
    page,
  }) => {
    await person.open();
    await person.press('Tab');
    await expect(page.locator('#after')).toBeFocused();
    await person.press('Shift+Tab', 'Shift+Tab');
    await expect(page.locator('#before')).toBeFocused();
    await page.evaluate((name) => mount(name, { complete: () => ['start', 'status'] }), person.name);
    await person.press('Tab', 's', 'Tab', 'Tab');
    await person.hasText('$ sta\nstart   status');
    await person.press('Tab');
    await person.hasLine('start|');
    await person.press('Escape', 'Tab');
    await expect(page.locator('#after')).toBeFocused();
  });

  test('Ctrl-c stops a handler, and type-ahead waits for the next prompt', async ({ person, page }) => {
    await page.evaluate(
      (name) =>
        mount(
          name,
          { onLine: () => new Promise((resolve) => Object.assign(window, { resolve })) },
          { autoFocus: true },
        ),
      person.name,
    );
    await person.type('a\nahead');
    await person.hasText('$ a');
    await page.evaluate(() => resolve());
    await person.hasText('$ a\n$ ahead');
    await person.press('Enter', 'Control+c');
    await person.hasText('$ a\n$ ahead\n^C\n$');
  });

  test('searches history under its own prompt, and the bell shows', async ({ person, page }) => {
    await person.open();
    await person.type('make test\nls\n');
    await person.press('Control+r', 't', 'e');
    await person.sees(() => view.text()).toContain("(reverse-i-search)`te': make test");
    await page.evaluate(() =>
      new MutationObserver(() => lines.push('bell')).observe(document.querySelector('.termline'), {
        attributeFilter: ['data-bell'],
      }),
    );
    await person.press('z');
    await person.sees(() => lines).toContain('bell');
  });
});

test("a textarea's onChange hears each edit of the line once, and no output", async ({ person, page }) => {
  await page.evaluate(() => {
    window.changes = [];
    const onChange = ({ target }) => changes.push(target.value.split('\n').at(-1));
    return mount('ReadLineTextarea', {}, { autoFocus: true, onChange });
  });
  await person.type('ab');
  await person.press('Backspace', 'ArrowLeft', 'End');
  await person.print('output\n');
  await person.paste('cd');
  await person.press('Control+u', 'Control+z');
  await page.evaluate(() => t.insert('!'));
  await person.sees(() => changes).toEqual(['$ a', '$ ab', '$ a', '$ acd', '$ ', '$ acd', '$ acd!']);
});

test('a prefix ends when focus leaves from the log', async ({ person, page }) => {
  await person.open();
  await person.print('output\n');
  await person.drag('out', 'put');
  await person.press('Escape');
  await page.mouse.click(800, 600);
  await person.click('$');
  await person.press('b');
  await person.hasLine('b|');
});
