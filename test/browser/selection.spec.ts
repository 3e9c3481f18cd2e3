import { expect, inEveryHost, numbered, test } from './fixtures.js';

const box = () => view.root().getBoundingClientRect().toJSON();
const atBottom = () =>
  view.scroller().scrollHeight - view.scroller().clientHeight - view.scroller().scrollTop < 2;

async function pressOn(person, text) {
  const { x, y } = await person.find(text);
  await person.page.mouse.move(x + 1, y);
  await person.page.mouse.down();
}

inEveryHost((name) => {
  test('a drag past an edge scrolls, and copies the log and nothing of the page', async ({
    person,
    page,
  }) => {
    await person.open({ onLine: undefined });
    await person.print(numbered(0, 100));
    await page.evaluate(() => view.scrollTo(0));
    const { top, bottom } = await page.evaluate(box);
    await pressOn(person, 'row 0.');
    await page.mouse.move(200, bottom + 60, { steps: 4 });
    await person.sees(atBottom).toBe(true);
    await page.mouse.move(201, bottom + 60);
    await page.mouse.up();
    expect(await person.copy()).toBe(numbered(0, 100));

    await person.click('row 97.');
    await pressOn(person, 'row 95.');
    await page.mouse.move(9, top - 60, { steps: 4 });
    await person.sees(() => view.scroller().scrollTop).toBe(0);
    await page.mouse.move(10, top - 60);
    await page.mouse.up();
    expect(await person.copy()).toBe(numbered(0, 95));
  });

  test('Ctrl-a in a read-only view copies the whole log, also as it goes on', async ({ person }) => {
    await person.open({ onLine: undefined, scrollback: 60_000 }, { readOnly: true });
    const log = `${numbered(0, 50_000)}a\tb`;
    await person.print(log);
    await person.click('row 49997.');
    await person.press('Control+a');
    await person.print('\nlater\n');
    expect((await person.copy()) === log).toBe(true);
  });

  test('Meta-a, Ctrl-Shift-a and the context menu select the log, and keep the draft', async ({
    person,
    page,
  }) => {
    await person.open();
    await person.print(numbered(0, 1000));
    const ways = [
      () => person.press('Meta+a'),
      () => person.press('Control+Shift+A'),
      async () => {
        await person.click('row 997.', 2, { button: 'right' });
        await page.evaluate(() => view.frame(view.field().ownerDocument.execCommand('selectAll')));
      },
    ];
    for (const selectAll of ways) {
      await selectAll();
      expect((await person.copy()).replace(/\$ $/, '')).toBe(numbered(0, 1000));
      await person.press('x', 'Backspace');
    }
    await person.type('draft');
    await person.press('Meta+a');
    expect(await person.copy()).toBe(`${numbered(0, 1000)}$ draft`);
    await person.press('End', 's');
    await person.hasLine('drafts|');
  });

  test('the view holds from the press, while output arrives', async ({ person, page }) => {
    await person.open();
    await person.print(numbered(0, 700));
    const end = await person.find('row 696.', 7);
    await pressOn(person, 'row 695.');
    for (let at = 700; at < 706; at += 2) await person.print(numbered(at, at + 2));
    await page.mouse.move(end.x + end.width - 1, end.y, { steps: 3 });
    await person.print(numbered(706, 710));
    await page.mouse.up();
    expect(await person.copy()).toBe('row 695.\nrow 696.');
  });

  test('a double click takes a token, and a triple click a logical line', async ({ person }) => {
    const hash = '0123456789abcdef'.repeat(4);
    await person.open();
    await person.print(`at (src/app/main-view.tsx:3):\nsum ${hash} done\nend\n`);
    await person.click('main', 1, { clickCount: 2 });
    expect(await person.copy()).toBe('src/app/main-view.tsx:3');
    await person.click('abcdef', 1, { clickCount: 2 });
    expect(await person.copy()).toBe(hash);
    await person.click('done', 1, { clickCount: 3 });
    expect(await person.copy()).toBe(`sum ${hash} done`);
  });

  test('a tab is copied as one, until it is overwritten', async ({ person }) => {
    await person.open();
    await person.print('pear\t3\t\tx\t\nfig\t4\r\x1b[5C!\nend\n');
    await person.drag('pear', 'end');
    expect(await person.copy()).toBe('pear\t3\t\tx\t\nfig  !  4\nend');
  });

  if (name !== 'TermScreen') return;

  test('a selection survives scrolling, trimming and reflow', async ({ person, page }) => {
    const long = `first\t${'word 日本 '.repeat(12)}last`;
    await person.open({ scrollback: 200 });
    await person.print(`${numbered(0, 150)}${long}\n`);
    await person.drag('row 148.', 'last');
    await person.print(numbered(200, 300));
    for (const [cols, top] of [
      [7, 1e6],
      [23, 0],
      [70, 1e6],
    ]) {
      await page.evaluate(([width, to]) => view.scrollTo(to, t.resize(width, 10)), [cols, top]);
      expect(await person.copy()).toBe(`row 148.\nrow 149.\n${long}`);
    }
    await person.print(numbered(300, 407));
    expect(await person.copy()).toBe(long);
  });

  test("a selection that the browser makes, as for a finger, is the log's too", async ({ person, page }) => {
    await person.open();
    await person.print(`${numbered(0, 100)}a\tb\n`);
    const copied = await page.evaluate(async () => {
      const rows = [...view.scope().querySelectorAll('.termline-row')];
      const document = view.root().ownerDocument;
      view.field().blur();
      document.getSelection().setBaseAndExtent(rows[7].firstChild, 4, rows[8], rows[8].childNodes.length);
      await view.frame();
      await view.print('more\n'.repeat(50));
      await view.scrollTo(0);
      return document.execCommand('copy');
    });
    expect([copied, await person.copied()]).toEqual([true, '99.\na\tb']);
  });

  test("over a selection, the context menu's Copy and Select All read the log", async ({ person, page }) => {
    await person.open();
    await person.print(numbered(0, 100));
    await person.drag('row 96.', 'row 98.');
    await person.click('row 97.', 2, { button: 'right' });
    const choose = (command) =>
      page.evaluate((item) => view.frame(view.root().ownerDocument.execCommand(item)), command);
    await choose('copy');
    expect(await person.copied()).toBe(numbered(96, 99).trimEnd());
    await choose('selectAll');
    await choose('copy');
    expect((await person.copied()).replace(/\$ $/, '')).toBe(numbered(0, 100));
  });

  test('after a click on a control in the log, keys reach the line unless it takes text', async ({
    person,
    page,
  }) => {
    await person.open();
    await page.evaluate(() => {
      const button = h('button', { type: 'button', onClick: () => lines.push('clicked') }, 'Retry');
      t.printNode(h('div', null, button, h('label', null, 'Note', h('input'))), { rows: 2 });
      return view.frame();
    });
    await person.click('Retry', 2);
    await person.type(' a\n');
    await person.entered('clicked', ' a');
    await person.click('Note', 2);
    await person.type('mine');
    await person.hasLine('|');
    await person.print(numbered(0, 200));
    await page.evaluate(() => view.scrollTo(0));
    await person.sees(() => view.scope().querySelector('input').value).toBe('mine');
    await page.evaluate(() => view.root().querySelector('button').focus());
    await person.press('Enter', 'b');
    await person.entered('clicked', ' a', 'clicked');
    await person.hasLine('b|');
  });
});
