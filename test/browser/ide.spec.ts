import { expect, forBothViews, test } from './fixtures.js';

forBothViews(() => {
  test('onSelectionChange follows the selection, in the log and in the line', async ({ person, page }) => {
    await page.evaluate((name) => {
      window.seen = [];
      const viewRef = React.createRef();
      const onSelectionChange = (has) => seen.push([has, viewRef.current.getSelection()]);
      return mount(name, {}, { autoFocus: true, viewRef, onSelectionChange });
    }, person.name);
    const last = () => person.sees(() => seen.at(-1));
    await person.print('one two three\n');
    await person.drag('two', 'three');
    await last().toEqual([true, 'two three']);
    await person.type('ab');
    await last().toEqual([false, '']);
    await person.press('Shift+ArrowLeft');
    await last().toEqual([true, 'b']);
  });
});

test("a right click beside a selection keeps it for the app's own menu", async ({ person, page }) => {
  await page.evaluate(() => {
    const viewRef = React.createRef();
    const onContextMenu = (event) =>
      Object.assign(window, { offered: viewRef.current.getSelection() }) && event.preventDefault();
    return mount('TermScreen', {}, { autoFocus: true, viewRef, onContextMenu });
  });
  await person.print('one two\nthree\n');
  await person.drag('one', 'one');
  await person.click('three', 2, { button: 'right' });
  await person.sees(() => [offered, view.selected()]).toEqual(['one', 'one']);
});

test("onLinkHover gets an address, a rule's text, and null", async ({ person, page }) => {
  await page.evaluate(() => {
    window.seen = [];
    return mount(
      'TermScreen',
      {},
      { links: [{ pattern: /#\d+/, onActivate() {} }], onLinkHover: (address) => seen.push(address) },
    );
  });
  await person.print('\x1b]8;;https://example.com/a\x07re\x1b[1mad\x1b]8;;\x07 plain #12\n');
  for (const [text, skip] of [
    ['read', 0],
    ['read', 3],
    ['plain', 1],
    ['#12', 1],
  ]) {
    const { x, y } = await person.find(text, skip);
    await page.mouse.move(x + 3, y);
  }
  await page.mouse.move(800, 600);
  await person.sees(() => seen).toEqual(['https://example.com/a', null, '#12', null]);
});

test('an app opens and closes a controlled FindBar, and focus follows', async ({ person, page }) => {
  await page.evaluate(() => {
    window.asked = [];
    window.show = (open) =>
      render(
        h(
          kit.TermScreen,
          { rows: 5, autoFocus: true },
          h(kit.FindBar, { open, onOpenChange: (wanted) => asked.push(wanted) }),
        ),
      );
    show(false);
  });
  await person.press('Control+Shift+F');
  await expect(page.getByRole('search')).toHaveCount(0);
  await page.evaluate(() => show(true));
  await expect(page.getByPlaceholder('Find')).toBeFocused();
  await page.evaluate(() => show(false));
  await person.sees(() => view.hasFocus()).toBe(true);
  await page.evaluate(() => show(true));
  await person.press('Escape');
  await person.sees(() => asked).toEqual([true, false]);
});

test("after a jump from a command's icon, Enter copies the output of the new one", async ({
  person,
  page,
}) => {
  await page.evaluate(() => {
    window.t = kit.createTerminal({ onLine: (line) => t.println(`out ${line}`) });
    render(h(kit.TermScreen, { terminal: t, rows: 4, autoFocus: true }, h(kit.CommandMarks)));
  });
  await person.type('a\nb\nc\nd\n');
  await person.press('Control+ArrowUp');
  await page.locator('.termline-sign[aria-current]').focus();
  await person.press('Control+ArrowUp');
  const current = page.locator('.termline-sign[aria-current]');
  await expect(current).toBeFocused();
  await person.press('Enter');
  await expect.poll(person.copied).toBe(`out ${(await current.getAttribute('aria-label'))[0]}`);
});

test('showCursor draws a read-only cursor, and announce={false} removes the live region', async ({
  person,
  page,
}) => {
  await person.open({}, { readOnly: true, showCursor: true, announce: false, autoFocus: false });
  await expect(page.locator('.termline-cursor')).toHaveCSS('background-color', 'rgb(124, 179, 255)');
  await expect(page.getByRole('log')).toHaveCount(0);
});

test('keys that are pressed after a click on an output screen go to the input line', async ({
  person,
  page,
}) => {
  await page.evaluate(() => {
    window.t = kit.createTerminal({ onLine() {}, keymap: { 'Mod-k': (own) => own.clear() } });
    render([
      h(kit.TermScreen, { key: 1, terminal: t, variant: 'output', rows: 5 }),
      h(kit.ReadLineTextarea, { key: 2, terminal: t, variant: 'line' }),
    ]);
  });
  await person.print('old\n');
  await person.click('old');
  await person.type('abc');
  await person.hasLine('abc|');
  await page.mouse.click(400, 170);
  await person.press('Control+k');
  await person.hasText('');
});
