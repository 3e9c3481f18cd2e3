import { createRequire } from 'node:module';
import { expect, forBothViews, test } from './fixtures.js';

const { resolve } = createRequire(import.meta.url);

/** Attaches the terminal. What it sends collects in `sent`. */
function attachIt() {
  window.sent = [];
  window.detach = tty.attach(t, { onData: (data) => sent.push(data) });
  return view.frame();
}
const takeSent = () => sent.splice(0).join('');

/** Opens our screen, or xterm.js, and collects what it sends. */
async function openEither(person, page, which) {
  await page.goto(process.env.LAX_PAGE_URL);
  await page.waitForFunction(() => window.mount);
  if (which === 'ours') {
    await person.open({ cols: 100, rows: 20 });
    await page.evaluate(attachIt);
    return { write: person.print, box: await page.locator('.termline-rows').boundingBox() };
  }
  await page.addScriptTag({ path: resolve('@xterm/xterm') });
  await page.addStyleTag({ path: resolve('@xterm/xterm/css/xterm.css') });
  await page.evaluate(() => {
    window.sent = [];
    window.other = new Terminal({ cols: 100, rows: 20, fontSize: 12 });
    other.open(document.getElementById('root'));
    for (const event of ['onData', 'onBinary']) other[event]((data) => sent.push(data));
    other.focus();
  });
  const write = (text) => page.evaluate((data) => new Promise((done) => other.write(data, done)), text);
  return { write, box: await page.locator('.xterm-screen').boundingBox() };
}

const chords = (modifiers, keys) => modifiers.flatMap((held) => keys.split(' ').map((key) => held + key));
const KEYS = [
  ...chords(
    ['', 'Shift+', 'Alt+', 'Control+', 'Control+Shift+', 'Control+Alt+'],
    'ArrowUp ArrowDown ArrowLeft ArrowRight Home End Delete F1 F4 F5 F10 F12',
  ),
  ...chords(['', 'Control+'], 'PageUp PageDown Backspace Enter'),
  ...chords(['Control+'], 'a c d h i m v x z Space [ ] \\ 3 7 8 Shift+_ Shift+@'),
  ...chords(['Alt+'], 'b f . 1 Backspace Enter Shift+B Shift+< Space'),
  ...'Tab Shift+Tab Insert Escape a Shift+A Space Shift+Enter Control+Alt+x'.split(' '),
];

test('keys send what they send in xterm.js, in both cursor modes', async ({ person, page }) => {
  const results = { ours: {}, theirs: {} };
  for (const [which, bytes] of Object.entries(results)) {
    const { write } = await openEither(person, page, which);
    for (const [mode, keys] of [
      ['l', KEYS],
      ['h', KEYS.slice(0, 18)],
    ]) {
      await write(`\x1b[?1${mode}`);
      for (const key of keys) {
        await person.press(key);
        bytes[`${key} ${mode}`] = await page.evaluate(takeSent);
      }
    }
  }
  expect(results.ours).toEqual(results.theirs);
  expect(results.ours['ArrowUp h']).toBe('\x1bOA');
});

test('the mouse sends what it sends in xterm.js, in each mode and encoding', async ({ person, page }) => {
  const results = { ours: {}, theirs: {} };
  const { mouse, keyboard } = page;
  for (const [which, bytes] of Object.entries(results)) {
    const { write, box } = await openEither(person, page, which);
    const to = (col, row) =>
      mouse.move(box.x + ((col - 0.5) * box.width) / 100, box.y + ((row - 0.5) * box.height) / 20);
    for (const modes of ['9', '1000', '1002', '1003', '1000;1006', '1002;1006', '1003;1006']) {
      await to(1, 1);
      await write(`\x1b[?1006l\x1b[?${modes}h`);
      for (const button of ['left', 'middle', 'right']) {
        await to(3, 2);
        await mouse.down({ button });
        await to(99, 7);
        await mouse.up({ button });
      }
      await keyboard.down('Control');
      await mouse.down();
      await mouse.up();
      await keyboard.up('Control');
      for (const delta of modes === '9' ? [] : [120, -120])
        await page.evaluate(() => view.frame(), await mouse.wheel(0, delta));
      await write('\x1b[?1003l');
      bytes[modes] = await page.evaluate(takeSent);
    }
  }
  expect(results.ours).toEqual(results.theirs);
  expect(results.ours['1000;1006']).toContain('\x1b[<0;3;2M\x1b[<0;99;7m');
});

forBothViews(() => {
  test('pastes, focus, the keypad, copying and leaving', async ({ person, page }) => {
    await person.open({ greeting: 'output' });
    await person.type('draft');
    await page.evaluate(attachIt);
    await person.print('\x1b[?2004;1004h\x1b=');
    await page.evaluate(() => navigator.clipboard.writeText('a\nb\x1b[201~\x9b201~'));
    await person.press('Control+Shift+V', 'Shift+Insert', 'NumpadEnter', 'NumpadAdd');
    await person.compose('にほ');
    await person.commit('日本');
    expect(await page.evaluate(takeSent)).toBe(`${'\x1b[200~a\rb201~\x1b[201~'.repeat(2)}\x1bOM\x1bOk日本`);

    await person.drag('out', 'put');
    expect(await person.copy()).toBe('output');
    await person.sees(() => view.selected()).toBe('');
    await person.press('Control+c', 'Escape', 'Tab');
    await expect(page.locator('#after')).toBeFocused();
    await person.press('Shift+Tab');
    expect(await page.evaluate(takeSent)).toBe('\x03\x1b\x1b[O\x1b[I');
    await page.evaluate(() => detach());
    await person.type('s');
    await person.hasText('output\n$ drafts');
  });

  test('a synchronised frame is drawn whole, or after a time-out', async ({ person, page }) => {
    await person.open();
    await page.evaluate(attachIt);
    await person.print('\x1b[?2026hhalf');
    expect(await page.evaluate(() => view.text())).toBe('');
    await person.print(' whole\x1b[?2026l');
    expect(await page.evaluate(() => view.text())).toBe('half whole');
    await person.print('\x1b[?2026h!');
    await person.hasText('half whole!');
  });
});

test("colour reports are the theme's, and reverse video swaps the default colours", async ({
  person,
  page,
}) => {
  await person.open({}, { theme: 'light', style: { '--termline-ansi-1': 'teal' } });
  await page.evaluate(attachIt);
  await person.print('\x1b]11;?\x07\x1b]4;1;?\x1b\\\x1b[?5h');
  expect(await page.evaluate(takeSent)).toBe(
    '\x1b]11;rgb:fcfc/fcfc/fdfd\x07\x1b]4;1;rgb:0000/8080/8080\x1b\\',
  );
  await expect(page.locator('.termline')).toHaveCSS('background-color', 'rgb(31, 36, 48)');
  await expect(page.locator('.termline')).toHaveCSS('color', 'rgb(252, 252, 253)');
});

test('a program is told the size in pixels, and each change of scheme, whatever brings it', async ({
  person,
  page,
}) => {
  const sees = (text) => person.sees(() => sent.join('').replaceAll('\x1b', '^')).toBe(text);
  await page.emulateMedia({ colorScheme: 'dark' });
  await person.open({ cols: 40, rows: 10 }, { theme: 'auto' });
  await page.evaluate(attachIt);
  await person.print('\x1b[14t\x1b[16t\x1b[?996n\x1b[?2031h\x1b[?5h');
  await sees('^[4;190;320t^[6;19;8t^[?997;1n');
  await page.evaluate(takeSent);
  await person.print('\x1b[?5l');
  await page.emulateMedia({ colorScheme: 'light' });
  await sees('^[?997;2n');
  await page.evaluate(() => render(h(kit.TermScreen, { terminal: t, theme: { background: '#002b36' } })));
  await sees('^[?997;2n^[?997;1n');
  await page.evaluate(() => render(h(kit.TermScreen, { terminal: t, theme: 'dark' })));
  await page.evaluate(() => document.body.style.setProperty('--termline-background', 'ivory'));
  await sees('^[?997;2n^[?997;1n^[?997;2n');
  await page.emulateMedia({ colorScheme: null });
});

test('an old-style mouse report that needs bytes is not sent as text', async ({ person, page }) => {
  await person.open({ cols: 100, rows: 5 });
  await page.evaluate(() => {
    window.sent = [];
    const writable = new WritableStream({ write: (data) => void sent.push(data) });
    tty.connect(t, { readable: new ReadableStream(), writable }, { binary: false });
  });
  await person.print(`\x1b[?9hnear${' '.repeat(93)}far`);
  await person.click('far');
  await person.click('near');
  await person.sees(() => sent).toEqual(['\x1b[M !!']);
});
