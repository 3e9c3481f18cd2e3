import { expect, isolated, test, violations } from './fixtures.js';

const LINES = Array.from({ length: 3000 }, (_, at) => `line ${at}`).join('\n');

const open = (page, props) =>
  page.evaluate((given) => {
    window.sent = [];
    const onLine = (line, { chips }) => void sent.push([line, chips.map(({ label }) => label)]);
    window.t = kit.createTerminal({ prompt: '> ', onLine, defaultHistory: ['an old message'] });
    const collapsePaste = (text) => (text.length > 100 ? `[${text.split('\n').length} lines]` : undefined);
    const all = { terminal: t, softWrap: true, cols: 20, rows: 8, autoFocus: true, ...given };
    render(h(kit.TermScreen, all, h(kit.Chips, { collapsePaste })));
  }, props);

test('softWrap breaks between words, and Up and Down move by rows before they reach history', async ({
  person,
  page,
}) => {
  await open(page);
  await person.type('the quick brown foxes jump over me and run far');
  await person.hasText('> the quick brown \nfoxes jump over me \nand run far');
  await person.press('ArrowUp');
  await person.hasLine('the quick brown foxes jump |over me and run far');
  await person.press('ArrowUp');
  await person.hasLine('the quick| brown foxes jump over me and run far');
  await person.press('ArrowUp');
  await person.type('!');
  await person.press('ArrowDown', 'Home', 'ArrowDown', 'ArrowDown');
  await person.hasLine('the quick brown foxes jump over me an|d run far');
  await person.press('ArrowUp', 'ArrowUp', 'ArrowUp');
  await person.hasLine('an old message!|');
});

test('Up and Down keep their column across a short row, and a long word starts beside the prompt', async ({
  person,
  page,
}) => {
  await open(page);
  await page.evaluate(() => t.setLine('abcdefghijklmnopqrstuvwxyz\nab\n日本語のテキストは長いです'));
  await person.hasText('> abcdefghijklmnopqr\nstuvwxyz\nab\n日本語のテキストは長\nいです');
  await person.press('ArrowUp', 'ArrowUp', 'ArrowUp');
  await person.hasLine('abcdefghijklmnopqrstuvwx|yz\nab\n日本語のテキストは長いです');
});

test('a large paste is one chip for keys, the mouse and copying, and is sent whole', async ({
  person,
  page,
}) => {
  await open(page, { cols: 40 });
  await person.type('see ');
  await person.paste(LINES);
  await person.type(' ok');
  await person.hasText('> see [3000 lines] ok');
  expect(await violations(page, '#root')).toEqual([]);
  await person.click('lines]', 3);
  await person.sees(() => t.store.getState().buffer.cursor).toBe(4 + LINES.length);
  await person.press('Backspace');
  await person.hasLine('see | ok');
  await person.press('Control+z');
  await person.drag('see', 'lines] ');
  expect(await person.copy()).toBe(`see ${LINES} `);
  await person.press('Control+Shift+a');
  expect(await person.copy()).toBe(`> see ${LINES} ok`);
  await person.press('End', 'Enter');
  await person.sees(() => sent).toEqual([[`see ${LINES} ok`, ['[3000 lines]']]]);
  await person.hasText('> see [3000 lines] ok\n>');
});

test('a double click turns a chip into text, and an input method composes beside one', async ({
  person,
  page,
}) => {
  await open(page, { cols: 40 });
  await page.evaluate(() =>
    ['one', 'two'].map((text) => kit.insertChip(t, { label: `[${text.toUpperCase()}]`, text })),
  );
  await person.compose('に');
  await person.hasText('> [ONE][TWO]に');
  await person.commit('日');
  const { x, y } = await person.find('[TWO]');
  await page.mouse.dblclick(x + 3, y);
  await person.hasText('> [ONE]two日');
  await person.type('!');
  await person.hasLine('onetwo!|日');
});

isolated.describe('on a phone', () => {
  isolated.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 500 } });
  isolated("a keyboard's own deletion takes a whole chip", async ({ person, page }) => {
    await open(page, { cols: undefined });
    await person.commit('see ');
    await person.paste(LINES);
    await page.evaluate(() => document.execCommand('delete'));
    await person.hasLine('see |');
  });
});
