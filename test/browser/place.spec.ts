// Where a view is scrolled to and what is selected, when the text is too wide or goes away.
import { expect, forBothViews, numbered, test } from './fixtures.js';

const NARROW = { style: { maxWidth: 400 } };

test('a screen that is too wide follows the caret sideways, until the reader scrolls', async ({
  person,
  page,
}) => {
  await person.open({ cols: 80 }, NARROW);
  await person.type(`${'a'.repeat(60)}Z`);
  await person.inView('Z');
  await person.press('Enter');
  await person.inView('$ ');
  await page.evaluate(() => view.scroller().scrollTo(200, 0));
  await person.print('more\nand more\n');
  expect(await page.evaluate(() => view.scroller().scrollLeft)).toBe(200);
  await person.type('Y');
  await person.inView('$ Y');
});

test('finding, the arrows and a drag reach what is far to the side', async ({ person, page }) => {
  await page.evaluate(() =>
    mount('TermScreen', { cols: 300 }, { autoFocus: true, readOnly: true, children: h(kit.FindBar) }),
  );
  await person.print(`start${'.'.repeat(245)}needle\n`);
  await person.press('ArrowRight');
  await person.sees(() => view.scroller().scrollLeft).toBeGreaterThan(0);
  await person.press('ArrowLeft');
  const { x, y } = await person.find('start');
  await page.mouse.move(x + 1, y);
  await page.mouse.down();
  await page.mouse.move(899, y);
  await person.sees(() => view.selected()).toContain('needle');
  await page.mouse.up();
  await page.evaluate(() => view.scroller().scrollTo(0, 0));
  await person.press('Control+f');
  await person.type('needle');
  await person.inView('needle');
});

test('a sideways scroll bar covers no row', async ({ person, page }) => {
  await person.open({ cols: 300, rows: 5 });
  const [inner, outer] = await page.evaluate(() => [
    view.scroller().clientHeight,
    view.scroller().offsetHeight,
  ]);
  expect([inner, outer > inner]).toEqual([5 * 19, true]);
});

forBothViews(() => {
  for (const [name, erase] of Object.entries({
    'ED 3': '\x1b[2J\x1b[3J\x1b[H',
    'a reset': '\x1bc',
    'a visit to the alternate screen': '\x1b[?1049h\x1b[?1049l',
  })) {
    test(`the view follows again when the reader's place has gone: ${name}`, async ({ person, page }) => {
      await person.open();
      await person.print(numbered(0, 200));
      await page.evaluate(() => view.scrollTo(view.scroller().scrollTop - 100));
      for (const sequence of erase.split(/(?=\x1b\[\?)/).slice(0, -1)) await person.print(sequence);
      await person.print(erase + numbered(1000, 1205));
      await person.inView('row 1204.');
    });
  }
});

for (const [name, output] of Object.entries({
  'leaving the alternate screen': '\x1b[?1049l',
  'clearing it': '\x1b[2J\x1b[Hother words',
  'scrolling it': '\x1b[10;1H\n',
})) {
  test(`a selection ends with its text: ${name}`, async ({ person, page }) => {
    await person.open({ onLine: undefined });
    await page.evaluate(() => void tty.attach(t, { onData: (data) => lines.push(data) }));
    await person.print('main words here\x1b[?1049h\x1b[Hchosen text\r\nsecond line');
    await person.drag('chosen', 'text');
    await person.print('\x1b[5Helsewhere');
    await person.sees(() => view.selected()).toBe('chosen text');
    await person.print(output);
    await person.press('Control+c');
    await person.entered('\x03');
  });
}
