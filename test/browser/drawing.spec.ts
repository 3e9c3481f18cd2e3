import { generate } from '../core/screen/generate.js';
import { seeded } from '../seeded.js';
import { expect, test } from './fixtures.js';

const TEXTS = ['a', 'hello world ', '日本語', '👍🏽', '┌─┐', 'https://example.com/a', 'one\ntwo\nthree\n'];
const KEYS =
  'a b Space Backspace ArrowLeft ArrowUp Home Enter Shift+Enter Shift+ArrowLeft Tab Escape Control+r'.split(
    ' ',
  );

/** The markup of the screen that has been changed step by step, and of one that is drawn from nothing. */
async function bothWays() {
  await view.frame();
  const box = document.body.appendChild(document.createElement('div'));
  const fresh = createRoot(box);
  flushSync(() => fresh.render(h(kit.TermScreen, { terminal: t, ...size, suggest: true })));
  const describe = ({ nodeName, nodeValue, attributes = [], childNodes }) => {
    const listed = [...attributes].map(({ name, value }) => `${name}="${value}"`).sort();
    return nodeValue ?? `<${nodeName} ${listed.join(' ')}>${[...childNodes].map(describe).join('')}</>`;
  };
  const markup = [document.querySelector('.termline'), box].map((root) => ({
    top: root.querySelector('.termline-scroller').scrollTop,
    caret: root.querySelector('.termline-caret').style.translate,
    parts: [...root.querySelectorAll('.termline-rows > *, .termline-status, .termline-cursor')].map(describe),
  }));
  fresh.unmount();
  box.remove();
  return markup;
}

for (const seed of [1, 2, 3]) {
  test(`a screen drawn step by step equals one drawn at once: seed ${seed}`, async ({ person, page }) => {
    const random = seeded(seed);
    const pick = (list) => list[random(list.length)];
    const output = generate(seed, 1000, TEXTS);
    await person.open({ cols: 24, rows: 8, scrollback: 20, maxLength: 60, bell: 'none' });
    const resize = (cols) => {
      window.size = { cols, rows: 8 };
      render(h(kit.TermScreen, { terminal: t, ...size, suggest: true, complete: () => ['aa', 'ab'] }));
    };
    await page.evaluate(resize, 24);
    const steps = {
      key: () => page.getByRole('textbox').press(pick(KEYS)),
      print: () => person.print(output.splice(0, 1 + random(5)).join('')),
      insert: () => page.evaluate((text) => t.insert(text), pick(TEXTS)),
      node: () => page.evaluate((rows) => t.printNode(h('b', null, 'node'), { rows }), 1 + random(3)),
      status: () => page.evaluate((lines) => t.setStatus(...lines), TEXTS.slice(random(3), random(5))),
      resize: () => page.evaluate(resize, 20 + random(10)),
    };
    let compared = 0;
    for (let count = 0; count < 200; count++) {
      const step = pick(['key', 'key', 'key', 'print', 'print', ...Object.keys(steps)]);
      await steps[step]();
      const [stepwise, fresh] = await page.evaluate(bothWays);
      // Where an entry taller than the view is scrolled to depends on where the caret has been.
      if (stepwise.top !== fresh.top) continue;
      expect(stepwise, `step ${count}, ${step}`).toEqual(fresh);
      compared++;
    }
    expect(compared).toBeGreaterThan(150);
  });
}

test('a screen that React hides and shows keeps its place and its elements', async ({ person, page }) => {
  const show = (mode) => {
    render(h(React.Activity, { mode }, h(kit.TermScreen, { terminal: t, rows: 10 })));
    return view.frame();
  };
  await page.evaluate(() => {
    window.t = kit.createTerminal();
    for (let at = 0; at < 200; at++) {
      t.println(`row ${at}.`);
      if (at === 52) t.printNode(h('input', { 'aria-label': 'Name' }), { rows: 2 });
    }
  });
  await page.evaluate(show, 'visible');
  await page.evaluate(() => view.scrollTo(50 * 19));
  await page.getByLabel('Name').fill('kept');
  await page.evaluate(show, 'hidden');
  await person.print('more\n');
  await page.evaluate(show, 'visible');
  await person.inView('row 50.');
  await expect(page.getByLabel('Name')).toHaveValue('kept');
});

test('on a background that can be seen through, the text colour chooses the palette', async ({
  person,
  page,
}) => {
  for (const [background, foreground, theme] of [
    ['transparent', '#111', 'light'],
    ['#ffffff20', '#eee', 'dark'],
    ['#111', '#222', 'dark'],
  ]) {
    await person.open({}, { theme: { background, foreground } });
    await expect(page.locator('.termline')).toHaveAttribute('data-theme', theme);
  }
});
