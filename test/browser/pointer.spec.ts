import { expect, inEveryHost, test } from './fixtures.js';

inEveryHost(() => {
  test('pasted lines are text, cleaned, and one undo step', async ({ person }) => {
    await person.open();
    await person.type('x');
    await person.paste('\ufeffa\r\nb\rc\x1b\x03\td\n');
    await person.hasLine('xa\nb\nc\td|');
    await person.entered();
    await person.press('Control+z');
    await person.hasLine('x|');
  });

  test('submitPastedLines gives them to successive reads', async ({ person }) => {
    await person.open({ submitPastedLines: true });
    await person.paste('a\r\nb\nc');
    await person.entered('a', 'b');
    await person.hasLine('c|');
  });

  test('dropped text is inserted like a paste', async ({ person }) => {
    await person.open();
    const { x, y } = await person.find('$');
    const data = { items: [{ mimeType: 'text/plain', data: 'a\r\nb\n' }], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await person.cdp.send('Input.dispatchDragEvent', { type, x: x + 60, y, data });
    await person.hasLine('a\nb|');
    await person.entered();
  });

  test('a paste past maxLength is refused, and the draft is kept', async ({ person }) => {
    await person.open({ maxLength: 5, cols: 60 });
    await person.type('abc');
    await person.paste('defg');
    await person.hasText('$ abc\nToo long: the line holds at most 5 characters.');
    await person.sees(() => t.store.getState().bells).toBe(1);
  });

  test('a pasted line of 1 MB stays editable', async ({ person }) => {
    await person.open();
    await person.paste(`${'word '.repeat(200_000)}end`);
    await person.press('Backspace', 'D');
    await person.inView('D');
    await person.press('Home', 'Delete', 'W');
    await person.inView('W');
    await person.press('Enter');
    await person.sees(() => lines[0] === `Word ${'word '.repeat(199_999)}enD`).toBe(true);
  });

  test('the caret follows a click within the line, and never leaves it', async ({ person }) => {
    await person.open({ greeting: 'output' });
    await person.type('one two');
    await person.click('two');
    await person.hasLine('one |two');
    await person.click('output', 2);
    await person.press('x', 'Backspace', 'y');
    await person.hasText('output\n$ one ytwo');
  });

  test('typing replaces what a double click or a drag selected', async ({ person }) => {
    await person.open();
    await person.type('one two three');
    await person.click('two', 1, { clickCount: 2 });
    await person.type('2');
    await person.hasLine('one 2| three');
    await person.drag('one', '2');
    await person.type('x');
    await person.hasLine('x| three');
  });

  test('select all, then type, changes only the line', async ({ person, page }) => {
    await person.open({ greeting: 'output' });
    await person.type('draft');
    await page.evaluate(() => view.field().ownerDocument.execCommand('selectAll'));
    await person.type('new');
    await person.hasText('output\n$ new');
  });

  test("cuts and copies within the line; the menu's undo is the editor's", async ({ person, page }) => {
    await person.open();
    await person.type('one two');
    await person.press('Control+Shift+ArrowLeft', 'Control+c');
    expect(await person.copied()).toBe('two');
    await person.press('Shift+ArrowLeft', 'Control+x');
    await person.hasLine('one|');
    expect(await person.copied()).toBe(' two');
    await page.evaluate(() =>
      view
        .field()
        .dispatchEvent(new InputEvent('beforeinput', { inputType: 'historyUndo', cancelable: true })),
    );
    await person.hasText('$ one two');
  });

  test('a right click lands on a text field, so that the menu offers Paste', async ({ person, page }) => {
    await person.open({ greeting: 'output' });
    await page.evaluate(() =>
      view.scope().addEventListener('contextmenu', (event) => lines.push(event.target.tagName)),
    );
    await person.click('output', 3, { button: 'right' });
    await person.entered('TEXTAREA');
  });

  test('output can be selected and copied, but not cut or typed over', async ({ person }) => {
    await person.open({ greeting: 'first\nsecond' });
    await person.type('ab');
    await person.drag('rst', 'sec');
    await person.press('Control+c');
    expect(await person.copied()).toBe('rst\nsec');
    await person.press('Control+x');
    await person.hasText('first\nsecond\n$ ab');
    await person.drag('first', 'first');
    await person.type('c');
    await person.hasText('first\nsecond\n$ abc');
  });

  test('copying gives logical lines, also across rows that are out of view', async ({ person, page }) => {
    const long = `${'x'.repeat(39)} ${'y'.repeat(40)}  z`;
    const text = ['START', long, ...Array.from({ length: 200 }, (_, at) => `row ${at}`), 'END'].join('\n');
    await person.open();
    await person.print(`${text}\n`);
    await page.evaluate(() => view.scrollTo(0));
    await person.drag('START', 'STA');
    await page.evaluate(() => view.scrollTo(1e6));
    const { x, y, width } = await person.find('END', 2);
    await page.keyboard.down('Shift');
    await page.mouse.click(x + width - 1, y);
    await page.keyboard.up('Shift');
    await person.press('Control+c');
    expect(await person.copied()).toBe(text);
  });
});
