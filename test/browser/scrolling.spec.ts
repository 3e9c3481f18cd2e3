import { expect, inEveryHost, numbered, test } from './fixtures.js';

inEveryHost(() => {
  test('the caret is where the text goes after a coloured, wide, two-line prompt', async ({ person }) => {
    await person.open({ prompt: '\x1b[32mtop\n日本\x1b[m> ' });
    await person.type('abc');
    await person.press('ArrowLeft');
    await person.hasText('top\n日本> abc');
    await person
      .sees(() => Math.hypot(view.caret().x - view.find('c').x, view.caret().y - view.find('c').y))
      .toBeLessThan(2);
  });

  test('the caret stays in view in an entry taller than the view', async ({ person, page }) => {
    await person.open();
    await page.evaluate((text) => t.insert(text), numbered(0, 40));
    await person.inView('row 39.');
    await person.press('Control+a');
    await person.inView('row 0.');
    await person.press(...Array(20).fill('ArrowDown'));
    await person.inView('row 20.');
    await person.press('Control+e');
    await person.inView('row 39.');
  });

  test('what the reader scrolled to stays put while old rows drop; typing returns', async ({
    person,
    page,
  }) => {
    await person.open({ scrollback: 300 });
    await person.print(numbered(0, 400));
    await person.inView('row 399.');
    await page.mouse.move(100, (await person.find('row 395.')).y);
    await page.mouse.wheel(0, -19 * 50);
    await person.inView('row 345.');
    await page.evaluate(() => view.frame());
    const before = await person.find('row 345.');
    for (let at = 400; at < 500; at += 20) await person.print(numbered(at, at + 20));
    expect(await person.find('row 345.')).toEqual(before);
    await person.type('x');
    await person.inView('$ x');
    await person.print(numbered(500, 550));
    await person.inView('row 549.');
  });

  test('scrolling back to the bottom follows again', async ({ person, page }) => {
    await person.open();
    await person.print(numbered(0, 100));
    await page.evaluate(() => view.scrollTo(0));
    await person.print(numbered(100, 110));
    await person.inView('row 0.');
    await page.evaluate(() => view.scrollTo(1e6));
    await person.print(numbered(110, 150));
    await person.inView('row 149.');
  });

  test('a selection stays on its text while output streams', async ({ person, page }) => {
    await person.open({ scrollback: 300 });
    await person.print(numbered(0, 600));
    await person.drag('row 595.', 'row 596.');
    for (let at = 600; at < 700; at += 25) await person.print(numbered(at, at + 25));
    expect(await page.evaluate(() => view.selected())).toBe('row 595.\nrow 596.');
    await person.inView('row 595.');
  });

  test('output during a read keeps the draft and the caret; a progress bar keeps to its row', async ({
    person,
  }) => {
    await person.open();
    await person.type('draft');
    await person.press('ArrowLeft');
    for (const text of ['10%', '\r50%', '\r100%']) await person.print(text);
    await person.hasText('100%\n$ draft');
    await person.type('X');
    await person.hasLine('drafX|t');
  });

  test('a view that starts hidden shows the end of its log when revealed', async ({ person, page }) => {
    await page.evaluate(() => host.box.style.setProperty('display', 'none'));
    await person.open();
    await person.print(numbered(0, 100));
    await page.evaluate(() => host.box.style.removeProperty('display'));
    await person.inView('row 99.');
  });

  test('a view that was hidden for a while follows what came meanwhile', async ({ person, page }) => {
    const setHidden = (hidden) =>
      page.evaluate((value) => view.frame(Object.assign(host.box, { hidden: value })), hidden);
    await person.open();
    await person.print(numbered(0, 100));
    await setHidden(true);
    await person.print(numbered(100, 200));
    await setHidden(false);
    await person.inView('row 199.');
    await person.print(numbered(200, 250));
    await person.inView('row 249.');
  });

  test('typing and Ctrl-c answer during a flood', async ({ person, page }) => {
    await page.evaluate((name) => {
      async function onLine(_, { terminal, signal }) {
        while (!signal.aborted) {
          terminal.print('flood\n'.repeat(500));
          await new Promise((resolve) => setTimeout(resolve));
        }
      }
      return mount(name, { onLine }, { autoFocus: true });
    }, person.name);
    await person.press('Enter');
    await person.inView('flood');
    await person.press('Control+c');
    await person.inView('^C');
    await page.evaluate(() => setInterval(() => t.print('more\n'.repeat(500))));
    await person.type('typed');
    await person.press('ArrowLeft', 'x');
    await person.inView('$ typexd');
  });

  test('a larger font, or zoom, keeps the end in view', async ({ person, page }) => {
    await person.open();
    await person.print(numbered(0, 100));
    await page.evaluate(() => host.box.style.setProperty('--termline-font-size', '21px'));
    await person.inView('$');
    await page.evaluate(() => host.box.style.setProperty('zoom', '0.67'));
    await page.evaluate(() => view.frame());
    await person.print(numbered(100, 120));
    await person.inView('row 119.');
  });
});

test('the one-line window scrolls sideways with a margin, and Ctrl-l recentres it', async ({
  person,
  page,
}) => {
  await page.evaluate(() =>
    mount('ReadLineTextarea', { keymap: kit.mintKeymap }, { variant: 'line', cols: 20, autoFocus: true }),
  );
  const column = () =>
    Math.round((view.caret().x - view.field().getBoundingClientRect().left - 13) / view.caret().width);
  await person.type('abcdefghij'.repeat(5));
  await person.press('ArrowLeft');
  await person.sees(column).toBe(15);
  await person.press(...Array(20).fill('ArrowLeft'));
  await person.sees(column).toBe(4);
  await person.press('Control+l');
  await person.sees(column).toBe(10);
});
