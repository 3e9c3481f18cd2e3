import { expect, forBothViews, isolated, test, violations } from './fixtures.js';

const takeSent = () => sent.splice(0).join('').replaceAll('\x1b', '^');

async function attach(person, setting = '', props = {}) {
  await person.open({}, props);
  await person.page.evaluate(() => {
    window.sent = [];
    tty.attach(t, { onData: (data) => sent.push(data) });
  });
  await person.print(setting.replaceAll('^', '\x1b'));
  await person.page.evaluate(() => view.frame());
}
const sends = async (person, text) => expect(await person.page.evaluate(takeSent)).toBe(text);
const [ALT, CTRL, META] = [1, 2, 4];

forBothViews(() => {
  test('real keys follow the kitty protocol: presses, repeats, releases, alternates and text', async ({
    person,
    page,
  }) => {
    await attach(person, '^[>1u');
    await person.press('Shift+Enter', 'a', 'Control+Shift+Digit1', 'NumpadEnter', 'Enter');
    await sends(person, '^[13;2ua^[49;6u^[57414u\r');
    await person.print('\x1b[=3u');
    await page.keyboard.down('ArrowUp');
    await person.press('ArrowUp', 'a', 'Backspace');
    await sends(person, '^[A^[1;1:2A^[1;1:3Aa^[97;1:3u\x7f');
    await person.print('\x1b[=31u');
    await person.press('Shift+KeyA');
    await sends(person, '^[57441;2u^[97:65;2;65u^[97:65;2:3u^[57441;1:3u');
    await person.key({ key: 'с', code: 'KeyC', modifiers: CTRL });
    await person.compose('ni');
    await person.commit('你好');
    await sends(person, '^[1089::99;5u^[1089::99;5:3u^[0;;20320:22909u');
  });

  test('chords of other layouts, and a Mac’s keys for words and lines', async ({ person, page }) => {
    await attach(person);
    await person.key({ key: 'ü', code: 'BracketLeft', windowsVirtualKeyCode: 219, modifiers: CTRL });
    await person.key({ key: 'ı', code: 'KeyI', windowsVirtualKeyCode: 73, modifiers: CTRL });
    await person.press('Control+Alt+Shift+F');
    await sends(person, '^\t^\x06');
    await page.evaluate(() => Object.defineProperty(navigator, 'platform', { value: 'MacIntel' }));
    for (const modifiers of [ALT, META])
      for (const key of ['ArrowLeft', 'ArrowRight']) await person.key({ key, code: key, modifiers });
    await sends(person, '^b^f\x01\x05');
  });

  test('only a prompt Tab after Escape leaves the program', async ({ person, page }) => {
    await attach(person);
    await person.press('Escape');
    await page.waitForTimeout(1600);
    await person.press('Tab', 'Escape', 'Tab', 'x');
    await sends(person, '^\t^');
  });

  test('Ctrl-Shift-c copies, without the padding', async ({ person }) => {
    await attach(person, `^[?1049h${'one'.padEnd(30)}\r\ntwo`);
    await person.drag('one', 'two');
    await person.press('Control+Shift+C');
    await expect.poll(person.copied).toBe('one\ntwo');
    await sends(person, '');
  });

  test('a KeyBar serves a local prompt, and never takes focus', async ({ person, page }) => {
    await page.evaluate((name) => mount(name, {}, { autoFocus: true, children: h(kit.KeyBar) }), person.name);
    const key = (name) => page.getByRole('button', { name, exact: true });
    await person.type('one two');
    await key('Alt').click();
    await expect(key('Alt')).toHaveAttribute('aria-pressed', 'true');
    await person.type('b');
    await key('ArrowLeft').click();
    await person.hasLine('one| two');
    await key('Ctrl').click();
    await person.compose('k');
    await person.type('!');
    await person.hasLine('one!|');
    expect(await violations(page, '.termline-keys')).toEqual([]);
  });

  isolated(
    'an arrow of a KeyBar repeats while it is held, and no other key does',
    async ({ person, page }) => {
      await page.clock.install();
      await page.evaluate((name) => {
        mount(name, {}, { autoFocus: true, children: h(kit.KeyBar, { keys: ['ArrowLeft', 'x'] }) });
      }, person.name);
      await person.type('abcdefghij');
      await page.clock.pauseAt(Date.now() + 60_000);
      const hold = async (name, time) => {
        await page.getByRole('button', { name, exact: true }).hover();
        await page.mouse.down();
        await page.clock.runFor(time);
        await page.mouse.up();
        await page.clock.runFor(1000);
      };
      await hold('ArrowLeft', 100);
      await person.hasLine('abcdefghi|j');
      await hold('ArrowLeft', 600);
      await person.hasLine('abcde|fghij');
      await hold('x', 600);
      await person.hasLine('abcdex|fghij');
    },
  );
});

test('an app keeps a shortcut by cancelling it', async ({ person, page }) => {
  await page.evaluate(() => {
    const onKeyDown = (event) => event.ctrlKey && event.key === 'k' && event.preventDefault();
    mount('TermScreen', {}, { autoFocus: true, onKeyDown });
    window.sent = [];
    tty.attach(t, { onData: (data) => sent.push(data) });
    t.print('\x1b[>3u');
  });
  await person.press('Control+k', 'Control+j');
  await sends(person, '^[106;5u^[106;5:3u');
});

test('cells are drawn where the program counts them', async ({ person, page }) => {
  await attach(person, 'a⚠️b👨‍👩‍👧c👍🏽d\r\n0123456789ABCDEFG^[1;15H');
  for (const [letter, under] of ['b2', 'c9', 'dE'])
    expect((await person.find(letter)).x).toBeCloseTo((await person.find(under)).x, 0);
  await expect(page.locator('.termline-cursor')).toHaveAttribute('data-char', 'd');
});

test('a listener hears changed rows and messages, but no echo', async ({ person, page }) => {
  const region = page.locator('.termline-announcer > *');
  await attach(person, '$ ');
  await expect(region).toHaveText(['$']);
  await person.type('vi');
  await person.print('vi');
  await page.waitForTimeout(900);
  await expect(region).toHaveText(['$']);
  await person.print('\x1b[?1049h\x1b[Hone\r\ntwo\r\nthree\x1b[H');
  await expect(region).toHaveText(['one', 'two', 'three']);
  await person.print('\x1b7\x1b[9HSaved\x1b8');
  await expect(region).toHaveText(['Saved']);
});

isolated.describe('on a phone', () => {
  isolated.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } });

  isolated('a KeyBar stays above the soft keyboard', async ({ person, page }) => {
    await page.evaluate(() => mount('TermScreen', { rows: 28 }, { children: h(kit.KeyBar) }));
    await person.page.locator('.termline-rows').tap();
    const foot = async () => {
      const { y, height } = await page.getByRole('toolbar').boundingBox();
      return Math.round(y + height);
    };
    const before = await foot();
    const show = (height) =>
      page.evaluate((value) => {
        Object.defineProperty(visualViewport, 'height', { value, configurable: true });
        visualViewport.dispatchEvent(new Event('resize'));
      }, height);
    await show(400);
    await expect.poll(foot).toBe(400);
    await show(5000);
    await expect.poll(foot).toBe(before);
  });
});
