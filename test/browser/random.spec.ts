import { seeded } from '../seeded.js';
import { expect, forBothViews, test } from './fixtures.js';

const KEYS =
  'a b Space x Backspace Delete ArrowLeft ArrowRight ArrowUp ArrowDown Home End Enter Shift+Enter Shift+ArrowLeft Shift+End Control+k Control+u Control+y Control+z Alt+b Alt+d Alt+t'.split(
    ' ',
  );
const TEXTS = [
  'word ',
  'two\nlines',
  '日本',
  '👨‍👩‍👧',
  'e\u0301',
  'a long stretch of text that wraps around ',
];

/** What the view draws and where its caret is, beside what the store says they should be. */
function compare() {
  const { buffer } = t.store.getState();
  const { value, selectionStart, selectionEnd, selectionDirection } = view.field();
  const caret = selectionDirection === 'backward' ? selectionStart : selectionEnd;
  const flat = (text) => text.replace(/\s/g, '');
  return {
    log: t.getText(),
    drawn: flat(view.text()),
    expected: flat(`${t.getText()}$${buffer.text}`),
    caret: buffer.text.length - (value.length - caret),
    cursor: buffer.cursor,
  };
}

forBothViews(() => {
  for (const seed of [1, 2, 3]) {
    test(`the view and the store agree after each random step: seed ${seed}`, async ({ person, page }) => {
      const random = seeded(seed);
      const pick = (list) => list[random(list.length)];
      await person.open({ rows: 30, maxLength: 200 });
      const box = await page.locator('.termline').boundingBox();
      const paste = (text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        document.activeElement.dispatchEvent(
          new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
        );
      };
      const steps = {
        key: () => person.press(pick(KEYS)),
        click: () => page.mouse.click(box.x + 15 + random(300), box.y + 15 + random(box.height - 30)),
        paste: () => page.evaluate(paste, pick(TEXTS)),
        print: () => person.print(`\x1b[3${random(8)}m${pick(TEXTS)}\x1b[m\n`),
        compose: () => person.compose('に').then(() => person.commit('二')),
      };
      let log = '';
      for (let count = 0; count < 150; count++) {
        const step = pick(['key', 'key', 'key', 'key', ...Object.keys(steps)]);
        await steps[step]();
        await page.evaluate(() => view.frame());
        const now = await page.evaluate(compare);
        const where = `step ${count}, ${step}`;
        expect(now.log.startsWith(log), where).toBe(true);
        if (await page.evaluate(() => t.store.getState().message)) continue;
        expect(now.expected.slice(-now.drawn.length), where).toBe(now.drawn);
        if (step !== 'click' && now.caret >= 0) expect(now.caret, where).toBe(now.cursor);
        log = now.log;
      }
    });
  }
});
