import { expect, forBothViews, test, violations } from './fixtures.js';

const open = (person, menu = {}, props = {}) =>
  person.page.evaluate(
    ([name, given, own]) => {
      window.words = [{ text: 'start', description: 'Begin <b>now</b>' }, 'stash', 'status', 'stop', 'pull'];
      window.answer = () => words;
      const children = h(kit.CompletionMenu, given);
      return mount(name, { complete: (...args) => answer(...args) }, { autoFocus: true, children, ...own });
    },
    [person.name, menu, props],
  );

forBothViews(() => {
  test('Tab opens a menu at the word, keys move in it, and Enter takes one', async ({ person, page }) => {
    await open(person);
    await person.type('git s');
    await person.press('Tab');
    await person.hasLine('git st|');
    await expect(page.getByRole('option')).toHaveText(['startBegin <b>now</b>', 'stash', 'status', 'stop']);
    await expect(page.locator('mark').first()).toHaveText('st');
    await person.sees(() => t.store.getState().input.completions).toEqual([]);
    const [word, item] = [await person.find('git', 4), await page.locator('mark').first().boundingBox()];
    expect(Math.abs(item.x - word.x)).toBeLessThan(2);
    expect(item.y - word.y).toBeGreaterThan(8);
    expect(item.y - word.y).toBeLessThan(20);
    await person.press('ArrowUp', 'ArrowUp', 'Tab', 'Shift+Tab');
    const current = page.getByRole('option', { selected: true });
    await expect(current).toHaveText('status');
    await expect(page.getByRole('combobox', { expanded: true })).toHaveAttribute(
      'aria-activedescendant',
      await current.getAttribute('id'),
    );
    expect(await violations(page, '.termline-menu')).toEqual([]);
    await person.press('Enter');
    await person.hasLine('git status |');
    await expect(page.getByRole('listbox')).toBeHidden();
    await person.entered();
  });

  test('while typing none is current, a click takes one, and Escape closes', async ({ person, page }) => {
    await open(person, { whileTyping: true });
    await person.type('sta');
    await expect(page.getByRole('option')).toHaveCount(3);
    await person.press('Enter');
    await person.entered('sta');
    await person.press('ArrowUp');
    await person.hasLine('sta|');
    await expect(page.getByRole('listbox')).toBeHidden();
    await person.type('s');
    await page.getByRole('option', { name: 'stash' }).click();
    await person.type('p');
    await expect(page.getByRole('option')).toHaveText(['pull']);
    await person.press('Escape');
    await expect(page.getByRole('listbox')).toBeHidden();
    await person.type('b');
    await person.hasLine('stash pb|');
  });

  test('a menu drops stale answers, and stays shut for a secret and a composition', async ({
    person,
    page,
  }) => {
    await open(person, { whileTyping: true });
    await page.evaluate(() => {
      window.asked = [];
      window.answer = (word) => new Promise((resolve) => asked.push(() => resolve([`${word}1`, `${word}2`])));
    });
    for (const [at, key] of [...'ab'].entries()) {
      await person.type(key);
      await person.sees(() => asked.length).toBe(at + 1);
    }
    await page.evaluate(() => asked.toReversed().map((reply) => reply()));
    await expect(page.getByRole('option')).toHaveText(['ab1', 'ab2']);
    await person.type('c');
    await person.sees(() => asked.length).toBe(3);
    await person.compose('か');
    await page.evaluate(() => asked[2]() ?? view.frame());
    await expect(page.getByRole('listbox')).toBeHidden();
    await person.commit('');
    await page.evaluate(() => void t.gets('PIN: ', { mask: true, foreground: true }));
    await person.type('12');
    await page.evaluate(() => view.frame().then(view.frame));
    expect(await page.evaluate(() => asked.length)).toBe(3);
  });

  test('of 20,000 items only those in view are drawn, upward at the foot of a small scrolling box', async ({
    person,
    page,
  }) => {
    await open(person, {}, { rows: 2 });
    await page.evaluate(() => {
      window.words = Array.from({ length: 20_000 }, (_, at) => `n${at}`);
      const box = {
        position: 'fixed',
        bottom: '0',
        height: '70px',
        overflow: 'auto',
        contain: 'paint',
        width: '100%',
      };
      Object.assign(view.root().parentElement.style, box);
    });
    await person.press('n', 'Tab', 'ArrowUp');
    const last = page.getByRole('option', { name: 'n19999' });
    await expect(last).toBeInViewport({ ratio: 0.9 });
    expect(await page.getByRole('option').count()).toBeLessThan(20);
    const menu = await page.getByRole('listbox').boundingBox();
    expect(menu.height).toBeGreaterThan(200);
    expect(menu.y + menu.height).toBeLessThan((await person.find('$')).y);
    await page.getByRole('option', { name: 'n19991' }).click();
    await person.hasLine('n19991 |');
  });
});

test.describe('in a dialog', () => {
  test.use({ host: 'dialog' });
  forBothViews(() => {
    test('Escape closes only the menu', async ({ person, page }) => {
      await open(person);
      // As Radix, Mantine and MUI each listen for it.
      await page.evaluate(() => {
        window.heard = [];
        const hear = (name, isWanted) => (event) =>
          event.key === 'Escape' && isWanted(event) && heard.push(name);
        document.addEventListener(
          'keydown',
          hear('bubbling', () => true),
        );
        const isFree = ({ target }) => target.getAttribute('data-mantine-stop-propagation') !== 'true';
        addEventListener('keydown', hear('window', isFree), true);
        document.documentElement.addEventListener(
          'keydown',
          hear('capturing', (event) => !event.defaultPrevented),
          true,
        );
      });
      await person.press('s', 'Tab', 'Escape');
      await expect(page.getByRole('listbox')).toHaveCount(0);
      expect(await page.evaluate(() => heard)).toEqual([]);
      await person.press('Escape');
      expect(await page.evaluate(() => heard)).toEqual(expect.arrayContaining(['window', 'bubbling']));
    });
  });
});

const MENTIONS = ['@max', '@mia'];

/** Where the first item's text starts, and where the menu's top is. */
const menuPlace = (page) =>
  page.getByRole('listbox').evaluate((menu) => ({
    x: menu.querySelector('[role=option] > *').getBoundingClientRect().left,
    y: menu.getBoundingClientRect().top,
  }));

for (const name of ['textarea', 'input', 'TermScreen', 'ReadLineTextarea']) {
  test(`the menu of a ${name} is at the word under a transform or a zoom`, async ({ person, page }) => {
    const placeWith = async (style) => {
      await page.evaluate(
        ([as, css, items]) => {
          const [options, menu] = [{ complete: () => items }, { whileTyping: true }];
          const control = kit[as]
            ? h(kit[as], { ...options, cols: 30, rows: 4, autoFocus: true }, h(kit.CompletionMenu, menu))
            : h(Hooked, { as, options, menu, style: { width: 300, display: 'block' } });
          const box = { position: 'fixed', top: 0, left: 0, transformOrigin: '0 0', ...css };
          render(h('div', { key: JSON.stringify(css), style: box }, control));
        },
        [name, style, MENTIONS],
      );
      await person.type('hello there @m');
      return menuPlace(page);
    };
    const plain = await placeWith({});
    for (const style of [{ transform: 'scale(1.5)' }, { zoom: 1.5 }]) {
      const { x, y } = await placeWith(style);
      expect(Math.abs(x - plain.x * 1.5) + Math.abs(y - plain.y * 1.5), JSON.stringify(style)).toBeLessThan(
        8,
      );
    }
  });
}

for (const [first, second, isAtRight] of [
  ['hello', 'שלום', true],
  ['שלום', 'hello', false],
]) {
  test(`with dir="auto", the menu follows the direction of the line: ${second}`, async ({ person, page }) => {
    await page.evaluate((items) => {
      const style = { width: 600, height: 100, display: 'block' };
      render(
        h(Hooked, {
          as: 'textarea',
          dir: 'auto',
          style,
          options: { complete: () => items },
          menu: { whileTyping: true },
        }),
      );
    }, MENTIONS);
    await person.type(`${first}\n${second} @m`);
    const { x } = await menuPlace(page);
    expect(Math.abs(x - (isAtRight ? 570 : 60))).toBeLessThan(30);
  });
}
