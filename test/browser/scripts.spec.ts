import { expect, forBothViews, test } from './fixtures.js';

const PHRASES = [
  'שלום עולם, מה 2 שלומך 123',
  'مرحبا بالعالم الجميل',
  'வணக்கம் உலகம்',
  'नमस्ते क्षत्रिय हिन्दी',
  'สวัสดี ไม่เป็นไร',
];

/** The middle of each grapheme of an element's text, as a part of the text's width. */
function shapeOf(element) {
  const whole = new Range();
  whole.selectNodeContents(element);
  const { left, width } = whole.getBoundingClientRect();
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const middles = [];
  while (texts.nextNode()) {
    for (const { segment, index } of new Intl.Segmenter().segment(texts.currentNode.data)) {
      whole.setStart(texts.currentNode, index);
      whole.setEnd(texts.currentNode, index + segment.length);
      const box = whole.getBoundingClientRect();
      middles.push((box.left + box.width / 2 - left) / width);
    }
  }
  return middles;
}

test('each script is drawn as in a paragraph, inside its columns, and copied in logical order', async ({
  person,
  page,
}) => {
  await person.open({ cols: 50 });
  for (const [at, phrase] of PHRASES.entries())
    await person.print(`|${phrase.replace(' ', ' \x1b[31m')}\x1b[m\x1b[40G|${'VWXYZ'[at]}\n`);
  for (const [at, phrase] of PHRASES.entries()) {
    await page.evaluate((text) => {
      const paragraph = Object.assign(document.createElement('span'), { id: 'plain', textContent: text });
      const { fontFamily, fontSize } = getComputedStyle(view.root());
      Object.assign(paragraph.style, { fontFamily, fontSize, position: 'absolute' });
      document.getElementById('plain')?.remove();
      document.body.append(paragraph);
    }, phrase);
    const run = page.locator('.termline-shaped').nth(at);
    const [ours, plain] = [await run.evaluate(shapeOf), await page.locator('#plain').evaluate(shapeOf)];
    expect(ours, phrase).toEqual(plain.map((middle) => expect.closeTo(middle, 1.7)));
    const [box, ink] = [await run.boundingBox(), await run.locator('> span').boundingBox()];
    expect([ink.x > box.x - 1, ink.x + ink.width < box.x + box.width + 1]).toEqual([true, true]);
  }
  const edges = await page.evaluate(() => [...'VWXYZ'].map((letter) => view.find(letter).x));
  expect(Math.max(...edges) - Math.min(...edges)).toBeLessThan(0.6);
  await person.press('Meta+a');
  expect((await person.copy()).match(/(?<=^\|).*?(?= +\|)/gm)).toEqual(PHRASES);
});

test('in a right-to-left line, the cursor, clicks and the selection land on the right letters', async ({
  person,
  page,
}) => {
  await person.open();
  await person.commit('echo אבגד הוזח');
  await person.press('ArrowLeft', 'ArrowLeft');
  await person
    .sees(
      () => Math.abs(view.caret().x - view.find('ז').x) + Math.abs(view.caret().width - view.find('ז').width),
    )
    .toBeLessThan(1);
  const [from, to] = [await person.find('ב'), await person.find('ו')];
  await page.mouse.click(from.x + from.width - 1, from.y);
  await person.hasLine('echo א|בגד הוזח');
  await page.mouse.move(from.x + 1, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x + 0.5, to.y, { steps: 3 });
  await page.mouse.up();
  expect(await person.copy()).toBe('גד הו');
  const { x, width } = await page.locator('.termline-selection').boundingBox();
  expect([x - to.x, x + width - from.x].every((gap) => Math.abs(gap) < 1)).toBe(true);
});

test('what reaches above its row is not cut off', async ({ person, page }) => {
  await person.open(
    {},
    {
      style: {
        '--termline-font-family': '"Noto Sans Mono", "Noto Sans"',
        '--termline-font-size': '40px',
        '--termline-row-height': '40px',
      },
    },
  );
  const { x, y } = await page.locator('.termline-rows').boundingBox();
  const above = () => page.screenshot({ clip: { x, y: y + 20, width: 100, height: 20 } });
  await person.print('\nAAA\n');
  const before = await above();
  await person.print('\x1b[AẪẨẤ\n');
  expect((await above()).equals(before)).toBe(false);
});

forBothViews((name) => {
  test('vi: the cursor shows the mode, another layout gives commands, and an input method gives none', async ({
    person,
    page,
  }) => {
    const shape =
      name === 'TermScreen'
        ? ['.termline-cursor', 'data-shape', 'bar', 'block']
        : ['textarea', 'data-mode', 'insert', 'command'];
    await page.evaluate((kind) => mount(kind, {}, { keymap: kit.viKeymap, autoFocus: true }), name);
    await person.type('one мир two');
    await expect(page.locator(shape[0])).toHaveAttribute(shape[1], shape[2]);
    await person.press('Escape');
    await expect(page.locator(shape[0])).toHaveAttribute(shape[1], shape[3]);
    // F, then a letter to find, then dw, on a Russian layout.
    await person.key({ key: 'А', code: 'KeyF', text: 'А', modifiers: 8 });
    for (const [key, code] of [
      ['м', 'KeyV'],
      ['в', 'KeyD'],
      ['ц', 'KeyW'],
    ])
      await person.key({ key, code, text: key });
    await person.hasLine('one |two');
    for (const text of ['日本', 'dd', 'あ']) {
      await person.compose(text);
      await person.commit(text);
    }
    await person.hasText('$ one two');
    await person.type('ciw2');
    await person.press('Escape', 'Enter');
    await person.entered('one 2');
  });
});
