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

const WORDS = [
  'pear\t3',
  'a line that is long enough to wrap in a narrow view',
  '日本語のテキスト',
  '👨‍👩‍👧 ok',
  '',
];

forBothViews((name) => {
  for (const seed of [1, 2, 3]) {
    test(`log, history, draft and copied text are a model's, whatever the page does: seed ${seed}`, async ({
      person,
      page,
    }) => {
      const random = seeded(seed);
      const pick = (list) => list[random(list.length)];
      const model = { log: '', history: [], draft: '' };
      let [hidden, printed] = [false, 0];
      await page.evaluate((kind) => {
        localStorage.clear();
        // Every option is a prop, and the terminal's own limits are too low for what is to come.
        window.t = kit.createTerminal({ scrollback: 2, historySize: 2 });
        const props = {
          terminal: t,
          scrollback: 5000,
          historySize: 500,
          persistHistory: 'model',
          onLine() {},
          rows: 12,
        };
        const state = { mode: 'visible', key: 0, mounted: true };
        window.show = async (change) => {
          const { mode, key, mounted } = Object.assign(state, change);
          render(
            h(React.Activity, { mode }, mounted && h(kit[kind], { ...props, key, style: { width: '100%' } })),
          );
          await view.frame();
        };
        return show();
      }, name);
      const show = (change) => page.evaluate((given) => show(given), change);
      const focus = () => page.evaluate(() => view.field().focus());
      async function print() {
        const lines = Array.from({ length: 1 + random(5) }, () => `#${printed++}# ${pick(WORDS)}\n`).join('');
        model.log += lines;
        await person.print(lines);
      }
      const always = {
        print,
        async toggle() {
          hidden = !hidden;
          await show({ mode: hidden ? 'hidden' : 'visible' });
        },
        resize: () =>
          page.evaluate(
            (width) => view.frame(host.box.style.setProperty('width', `${width}px`)),
            200 + random(500),
          ),
      };
      const whileShown = {
        async type() {
          const text = pick(['a', 'b c', 'xyz']);
          model.draft += text;
          await focus();
          await person.type(text);
        },
        async enter() {
          model.log += `> ${model.draft}\n`;
          if (model.draft) model.history.push(model.draft);
          model.draft = '';
          await focus();
          await person.press('Enter');
        },
        swap: () => show({ key: random(1e6) }),
        async remount() {
          await show({ mounted: false });
          await print();
          await show({ mounted: true });
        },
        async drag() {
          await page.evaluate((top) => view.scrollTo(top), random(2) ? 1e6 : random(1000));
          const tags = await page.evaluate(() =>
            (view.text().match(/#\d+#/g) ?? []).filter(view.inView).slice(1, -1),
          );
          if (tags.length < 2) return;
          const [from, to] = [tags[0], pick(tags.slice(1))];
          await page.evaluate(() => view.field().setSelectionRange(1e6, 1e6));
          await person.drag(from, to);
          await pick([print, always.resize, () => page.evaluate(() => view.scrollTo(0))])();
          expect(await person.copy()).toBe(
            model.log.slice(model.log.indexOf(from), model.log.indexOf(to) + to.length),
          );
          await person.press('End');
        },
      };
      for (let count = 0; count < 70; count++) {
        const steps = hidden ? always : { ...always, ...whileShown };
        const step = pick(Object.keys(steps));
        await test.step(`${count}: ${step}`, steps[step]);
        const now = await page.evaluate(() => {
          const { history, buffer } = t.store.getState();
          return { log: t.getText(), history, draft: buffer.text };
        });
        // How far a tab went depends on the width at the time.
        const loosely = (log) => log.replace(/pear\s+3/g, 'pear 3');
        expect({ ...now, log: loosely(now.log) }, `step ${count}, ${step}`).toEqual({
          ...model,
          log: loosely(model.log),
        });
      }
    });
  }
});
