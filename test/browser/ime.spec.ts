import { expect, forBothViews, inEveryHost, test } from './fixtures.js';

const IME_KEY = { key: 'Process', windowsVirtualKeyCode: 229 };

/** Replays what an Android keyboard does for an edit outside a composition: no usable key, nothing to cancel. */
function androidEdit([inputType, data]) {
  const field = view.field();
  field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Unidentified', keyCode: 229, bubbles: true }));
  field.dispatchEvent(new InputEvent('beforeinput', { inputType, data, bubbles: true }));
  const { selectionStart: from, selectionEnd: to } = field;
  if (inputType === 'deleteContentBackward') field.setRangeText('', Math.max(0, from - 1), to, 'end');
  else field.setRangeText(data ?? '\n', from, to, 'end');
  field.dispatchEvent(new InputEvent('input', { inputType, data, bubbles: true }));
}

/** Replays the events of a composition in WebKit. engines.spec.ts checks that it really sends these. */
function webKitComposes() {
  const field = view.field();
  const start = field.selectionStart;
  const compose = (type, data) => field.dispatchEvent(new CompositionEvent(type, { data, bubbles: true }));
  const edit = (inputType, data) => {
    const init = { inputType, data, bubbles: true, cancelable: inputType === 'insertFromComposition' };
    if (!field.dispatchEvent(new InputEvent('beforeinput', init))) return;
    field.setRangeText(data ?? '', start, field.selectionEnd, 'end');
    field.dispatchEvent(new InputEvent('input', init));
  };
  compose('compositionstart', '');
  edit('insertCompositionText', 'に');
  edit('deleteCompositionText');
  compose('compositionend', '');
  edit('insertFromComposition', '日');
  compose('compositionend', '日');
}

inEveryHost(() => {
  test('a composition shows inline, at the caret, and is inserted once', async ({ person }) => {
    await person.open();
    await person.type('[]');
    await person.press('ArrowLeft');
    for (const text of ['に', 'にほ', 'にほん']) await person.compose(text);
    await person.hasText('$ [にほん]');
    await person.hasLine('[|]');
    await person.sees(() => Math.abs(view.caret().x - view.find(']').x)).toBeLessThan(1);
    await person.commit('日本');
    await person.hasLine('[日本|]');
    await person.hasText('$ [日本]');
    await person.press('Control+z');
    await person.hasLine('[|]');
  });

  test('no binding fires during a composition, and a cancelled one leaves nothing', async ({ person }) => {
    await person.open();
    await person.type('ab');
    await person.compose('に');
    for (const key of ['Enter', 'ArrowUp', 'Tab']) await person.key({ key, windowsVirtualKeyCode: 229 });
    await person.compose('');
    await person.hasLine('ab|');
    await person.hasText('$ ab');
    await person.entered();
  });

  test("Safari's Enter, just after compositionend, does not submit", async ({ person }) => {
    await person.open();
    await person.compose('にほん');
    await person.commit('日本');
    await person.key({ key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 229 });
    await person.entered();
    await person.press('Enter');
    await person.entered('日本');
  });

  test("WebKit's order, which ends the composition empty and then inserts, types it once", async ({
    person,
    page,
  }) => {
    await person.open();
    await person.type('a');
    await page.evaluate(webKitComposes);
    await person.hasLine('a日|');
    await person.hasText('$ a日');
  });

  test("in WebKit's order too, converted text is refused with ime off", async ({ person, page }) => {
    await person.open({ ime: false, cols: 60 });
    await page.evaluate(webKitComposes);
    await person.hasText('$ \nThis line takes no text from an input method.');
    await person.hasLine('|');
  });

  test('Korean syllables follow one another', async ({ person }) => {
    await person.open();
    for (const steps of [
      ['ㅎ', '하', '한'],
      ['ㄱ', '그', '글'],
    ]) {
      for (const text of steps) await person.compose(text);
      await person.commit(steps.at(-1));
    }
    await person.hasLine('한글|');
  });

  test('a composition replaces a selection', async ({ person }) => {
    await person.open();
    await person.type('abc');
    await person.press('Shift+ArrowLeft', 'Shift+ArrowLeft');
    await person.compose('に');
    await person.hasText('$ aに');
    await person.commit('二');
    await person.hasLine('a二|');
  });

  test('a composition that starts in the output goes to the line', async ({ person }) => {
    await person.open({ greeting: 'output' });
    await person.type('a');
    await person.drag('utp', 'utp');
    await person.key(IME_KEY);
    await person.compose('に');
    await person.compose('にほ');
    await person.commit('二');
    await person.hasText('output\n$ a二');
  });

  test('a composition goes on through output', async ({ person, page }) => {
    await person.open();
    await page.evaluate(() => {
      window.ends = 0;
      view.field().addEventListener('compositionend', () => ends++);
    });
    await person.compose('に');
    await person.print('news\n');
    await person.compose('にほん');
    expect(await page.evaluate(() => ends)).toBe(0);
    await person.commit('日本');
    await person.hasText('news\n$ 日本');
  });

  test('an Android keyboard composes words, deletes and submits', async ({ person, page }) => {
    await person.open();
    for (const text of ['l', 'ls']) {
      await person.key(IME_KEY);
      await person.compose(text);
    }
    await person.commit('ls');
    await page.evaluate(androidEdit, ['insertText', ' ']);
    await page.evaluate(androidEdit, ['deleteContentBackward']);
    await person.hasLine('ls|');
    // The keyboard takes up the word before the caret again.
    const end = await page.evaluate(() => view.field().selectionEnd);
    await person.cdp.send('Input.imeSetComposition', {
      text: 'lsof',
      selectionStart: 4,
      selectionEnd: 4,
      replacementStart: end - 2,
      replacementEnd: end,
    });
    await person.hasText('$ lsof');
    await person.commit('lsof');
    await page.evaluate(androidEdit, ['insertLineBreak']);
    await page.evaluate(androidEdit, ['deleteContentBackward']);
    await person.compose('pwd');
    await person.commit('pwd\n');
    await person.entered('lsof', 'pwd');
    await person.hasText('$ lsof\n$ pwd\n$');
  });

  test('no keyboard is invited to correct a command', async ({ person, page }) => {
    await person.open();
    for (const [name, value] of Object.entries({
      autocorrect: 'off',
      autocapitalize: 'off',
      spellcheck: 'false',
    }))
      expect(await page.evaluate((wanted) => view.field().getAttribute(wanted), name)).toBe(value);
  });

  test('with ime off, converted text is refused', async ({ person }) => {
    await person.open({ ime: false, cols: 60 });
    await person.compose('に');
    await person.commit('二');
    await person.hasLine('|');
    await person.sees(() => view.text()).toContain('no text from an input method');
  });

  test('a composed secret is masked as soon as it is committed', async ({ person, page }) => {
    await person.open({ onLine: undefined });
    await page.evaluate(() => void t.gets('Password: ', { mask: true }).then((line) => lines.push(line)));
    await person.compose('pass');
    await person.commit('pass');
    await person.type('word');
    await person.hasText('Password: ********');
    expect(await page.evaluate(() => view.field().value)).not.toMatch(/pass|word$/);
    await person.press('Enter');
    await person.entered('password');
  });
});

forBothViews(() => {
  test("an app's own input commits a composition first", async ({ person, page }) => {
    await person.open();
    await person.compose('ls');
    await page.evaluate(() => t.press('Enter'));
    await person.entered('ls');
    await person.compose('に');
    await page.evaluate(() => t.insert('!'));
    await person.compose('ほ');
    await page.evaluate(() => t.run('end-of-line'));
    await person.compose('ん');
    await person.commit('ん');
    await person.hasLine('に!ほん|');
  });
});
