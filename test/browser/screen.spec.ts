import { colorsAt, expect, isolated as test } from './fixtures.js';

const size = () => [t.store.getState().output.cols, t.store.getState().output.rows];
const FIT = { cols: undefined, rows: undefined };

test('wide characters, emoji and marks stay on the grid', async ({ person, page }) => {
  const rows = [
    'abcdefA',
    '日本語B',
    '👨‍👩‍👧🇯🇵❤️C',
    'e\u0301ｱｲ한⠋D',
    '\x1b[1mПривет\x1b[mE',
    '┌─╢▓✔▶F',
    'שלוםعرG',
  ];
  await person.open();
  await person.print(`${rows.join('\n')}\n`);
  const edges = await page.evaluate(() => [...'ABCDEFG'].map((letter) => view.find(letter).x));
  expect(Math.max(...edges) - Math.min(...edges)).toBeLessThan(0.6);
});

/** For each row of pixels in a narrow strip of the page, its reddest colour. */
async function colorsDown(page, x, y, height) {
  const scale = await page.evaluate(() => devicePixelRatio);
  // Each pixel's middle: at its edge, rounding may give its neighbour instead.
  const pixels = (from, length) =>
    Array.from({ length: length * scale }, (_, at) => (Math.floor(from * scale) + at + 0.5) / scale);
  const [across, down] = [pixels(x - 4, 8), pixels(y, height)];
  const colors = await colorsAt(
    page,
    down.flatMap((top) => across.map((left) => [left, top])),
  );
  return down.map(() => colors.splice(0, across.length).sort((a, b) => b[0] - a[0])[0]);
}

for (const deviceScaleFactor of [1, 1.25, 1.5, 2]) {
  test.describe(`at a device scale of ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });

    test('lines, blocks and backgrounds join from row to row, and an arrow has its background’s red', async ({
      person,
      page,
    }) => {
      await person.open({}, { style: { '--termline-row-height': '21px' } });
      await person.print('│ \x1b[31m███\x1b[m \x1b[41m   \x1b[0;31m\ue0b0\x1b[m\n'.repeat(5));
      const { x, y, width } = await page.locator('.termline-rows').boundingBox();
      const down = (col) => colorsDown(page, x + (col * width) / 40, y + 2, 100);
      const reds = (await down(0.5)).map(([red]) => red);
      expect(Math.min(...reds)).toBeGreaterThan(0.8 * reds[8]);
      const offRed = (color) => Math.hypot(color[0] - 196, color[1] - 38, color[2] - 46);
      for (const col of [3.5, 7.5, 9]) expect(Math.max(...(await down(col)).map(offRed))).toBeLessThan(3);
      expect(offRed((await down(9.9))[Math.round(8.5 * deviceScaleFactor)])).toBeLessThan(3);
    });
  });
}

test('it fits its container, and reflows when that or the font changes', async ({ person, page }) => {
  const setBox = (width, height) =>
    page.evaluate((box) => Object.assign(document.getElementById('root').style, box) && 0, { width, height });
  const text = `${'word 日本 '.repeat(30)}\n`;
  await setBox('600px', '216px');
  await person.open({}, FIT);
  await person.print(text);
  await person.type('draft');
  const [cols, rows] = await page.evaluate(size);
  expect([cols > 60, rows]).toEqual([true, 10]);
  await setBox('300px', '121px');
  await person.sees(size).toEqual([expect.closeTo(cols / 2 - 2, -0.7), 5]);
  await setBox('600px', '216px');
  await person.sees(size).toEqual([cols, rows]);
  await page.evaluate(() => document.body.style.setProperty('--termline-font-size', '28px'));
  await person.sees(size).toEqual([expect.closeTo(cols / 2, -0.4), 5]);
  await person.inView('draft');
  expect(await page.evaluate(() => t.getText())).toBe(text);
});

test('a font that loads late is measured', async ({ person, page }) => {
  await person.open({}, { ...FIT, style: { '--termline-font-family': 'Late, monospace' } });
  const [cols] = await page.evaluate(size);
  await page.evaluate(() => {
    const source = ['DejaVu Sans Mono', 'Menlo Regular', 'Consolas'].map((name) => `local("${name}")`).join();
    const font = new FontFace('Late', source, { sizeAdjust: '150%' });
    document.fonts.add(font);
    return font.load().then(() => {});
  });
  await person.sees(() => t.store.getState().output.cols).toBeLessThan(cols * 0.75);
  await person.type('abc');
  await person.press('ArrowLeft');
  await person.sees(() => Math.abs(view.caret().x - view.find('c').x)).toBeLessThan(1);
});

test('the text field sits at the cursor, for an input method to place its candidates', async ({
  person,
  page,
}) => {
  await person.open();
  await person.print('\n\n');
  await person.type('abc');
  await person.compose('にほん');
  const [field, cursor] = await Promise.all(
    ['textarea', '.termline-cursor'].map((name) => page.locator(name).boundingBox()),
  );
  expect([field.x, field.y]).toEqual([cursor.x, cursor.y]);
});

test('100,000 rows scroll natively, with few of them in the DOM', async ({ person, page }) => {
  await person.open({ scrollback: 100_000 });
  await page.evaluate(() => {
    for (let at = 0; at < 100_000; at++) t.println(`row ${at}.`);
  });
  await person.inView('row 99999.');
  await page.evaluate(() => view.scroller().scrollTo(0, 50_000 * 19));
  await person.inView('row 50000.');
  await person.press('Shift+PageUp');
  await person.inView('row 49992.');
  expect(await page.locator('.termline-row').count()).toBeLessThan(60);
});

test('addresses are links, wrapped or not', async ({ person, page }) => {
  const long = `https://example.com/${'a'.repeat(30)}`;
  await person.open();
  await person.print(`(${long}).\n\x1b]8;;mailto:me@example.com\x07write\x1b]8;;\x07\n`);
  expect(await page.locator('a').evaluateAll((links) => links.map((link) => link.href))).toEqual([
    long,
    long,
    'mailto:me@example.com',
  ]);
});

test('a key press changes its own row, and nothing renders', async ({ person, page }) => {
  await page.evaluate(async () => {
    window.commits = 0;
    window.t = kit.createTerminal({ onLine() {} });
    for (let at = 0; at < 100; at++) t.println(`\x1b[32mrow\x1b[m ${at}`);
    t.printNode(h('b', null, 'node'));
    const Parent = () => {
      kit.usePrint();
      kit.useGets();
      return h(kit.TermScreen, { autoFocus: true });
    };
    const app = h(kit.TerminalProvider, { terminal: t }, h(Parent));
    render(h(React.Profiler, { id: 'app', onRender: () => commits++ }, app));
    await view.frame();
  });
  const mounting = await page.evaluate(() => {
    window.touched = new Set();
    new MutationObserver((changes) => {
      for (const { target } of changes) touched.add(target.parentElement.closest('.termline-row') ?? target);
    }).observe(document.querySelector('.termline-rows'), {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    return commits;
  });
  expect(mounting).toBeGreaterThan(0);
  expect(await page.locator('.termline-row').count()).toBeGreaterThan(20);
  await person.type('hello');
  await page.keyboard.press('Backspace');
  expect(await page.evaluate(() => [commits, [...touched].map((row) => row.textContent)])).toEqual([
    mounting,
    ['> hell'],
  ]);
});

test('a flood is drawn once a frame', async ({ person, page }) => {
  await person.open();
  const commits = await page.evaluate(async () => {
    let count = 0;
    render(h(React.Profiler, { id: 'screen', onRender: () => count++ }, h(kit.TermScreen, { terminal: t })));
    await view.frame();
    count = 0;
    for (let at = 0; at < 1000; at++) await t.println(`row ${at}`);
    await view.frame();
    return count;
  });
  expect(commits).toBeLessThanOrEqual(3);
  await person.inView('row 999');
});

for (const theme of ['dark', 'light']) {
  test(`every colour of the ${theme} theme meets WCAG AA, after a live switch`, async ({ person, page }) => {
    await person.open({}, { theme: theme === 'dark' ? 'light' : 'dark' });
    await person.print(Array.from({ length: 16 }, (_, at) => `\x1b[38;5;${at}m#`).join(''));
    const ratios = await page.evaluate((name) => {
      render(h(kit.TermScreen, { terminal: t, theme: name }));
      const luminance = (color) =>
        color
          .match(/\d+/g)
          .map((value) => (value < 11 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4))
          .reduce((sum, value, at) => sum + value * [0.2126, 0.7152, 0.0722][at], 0.05);
      const root = document.querySelector('.termline');
      const back = luminance(getComputedStyle(root).backgroundColor);
      return [root, ...root.querySelectorAll('.termline-row span')]
        .map((element) => luminance(getComputedStyle(element).color) / back)
        .map((ratio) => (name === 'dark' ? ratio : 1 / ratio));
    }, theme);
    expect(ratios).toHaveLength(17);
    expect(Math.min(...ratios)).toBeGreaterThanOrEqual(4.5);
  });
}

test('the cursor takes its shape from props, then from the program, and keeps still on request', async ({
  person,
  page,
}) => {
  const cursor = page.locator('.termline-cursor');
  await person.open({}, { cursorShape: 'underline', cursorBlink: true });
  await expect(cursor).toHaveAttribute('data-shape', 'underline');
  await expect(cursor).toHaveCSS('animation-name', 'termline-blink');
  await page.emulateMedia({ reducedMotion: 'reduce', forcedColors: 'active' });
  await expect(cursor).toHaveCSS('animation-name', 'none');
  await expect(cursor).not.toHaveCSS('box-shadow', 'none');
  await person.print('\x1b[6 q');
  await expect(cursor).toHaveAttribute('data-shape', 'bar');
});

test('a termlib.js program runs on real keys', async ({ person, page }) => {
  await page.evaluate(() => void new termlib.Terminal({ termDiv: 'root', rows: 5 }).open());
  await person.type('helo');
  await person.press('ArrowLeft', 'l', 'Enter');
  await person.hasText(' Terminal ready. \n> hello\nYou typed: hello\n>');
  await expect(page.locator('.termReverse').first()).toHaveCSS('color', 'rgb(24, 24, 24)');
});

test('an Algobit program runs on real keys', async ({ person, page }) => {
  await page.evaluate(() => {
    const line = new algobit.ReadLine(40, 5);
    line.gets = (text) => line.print(`${text.toUpperCase()}\n$ `);
    line.print('$ ');
    document.getElementById('root').append(line.textarea);
  });
  await page.click('textarea');
  await person.type(`${'\n'.repeat(9)}bc`);
  await person.press('Control+a', 'a', 'Enter', 'ArrowUp');
  await expect(page.locator('textarea')).toHaveValue(/\$ abc\nABC\n\$ abc$/);
  await person
    .sees(() => view.field().scrollHeight - view.field().scrollTop - view.field().clientHeight)
    .toBeLessThan(2);
});
