import { devices } from '@playwright/test';
import { expect, forBothViews, isolated, numbered, test } from './fixtures.js';

const FIT = { cols: undefined, rows: undefined };
const colsOf = () => t.store.getState().output.cols;
const scrollToRow = (row) => view.scrollTo(row * 19);

forBothViews((name) => {
  test('hiding with Activity, and suspending, keep everything and take no focus', async ({
    person,
    page,
  }) => {
    await page.evaluate((view) => {
      const Grab = () => void Object.assign(window, { t: kit.useTerminal() });
      const Wait = ({ waits }) => waits && React.use(new Promise(() => {}));
      const props = { scrollback: 50_000, historySize: 500, rows: 10, autoFocus: true };
      window.show = (mode, waits) => {
        const inner = h(kit.TerminalProvider, null, h(Grab), h(kit[view], props));
        render(h(React.Activity, { mode }, h(React.Suspense, null, inner, h(Wait, { waits }))));
        return window.view.frame();
      };
      return show('visible');
    }, name);
    await person.print(numbered(0, 20_000));
    await page.evaluate(() => {
      for (let at = 0; at < 300; at++) t.addHistory(`line ${at}`);
      window.answer = t.gets('? ');
    });
    await person.type('draft');
    await page.evaluate(() => view.scrollTo(view.scroller().scrollTop - 100 * 19));
    const all = () => [
      t.getText().length,
      t.store.getState().history.length,
      view.line(),
      view.numbersInView(),
    ];
    const before = await page.evaluate(all);
    await page.focus('#before');
    for (const hidden of [['hidden'], ['visible', true]]) {
      await page.evaluate((args) => show(...args), hidden);
      await expect(page.locator('.termline')).toBeHidden();
      await page.evaluate(() => show('visible'));
      expect(await page.evaluate(all)).toEqual(before);
      await expect(page.locator('#before')).toBeFocused();
    }
    await page.focus('textarea');
    await person.press('Enter');
    expect(await page.evaluate(() => answer)).toBe('draft');
  });

  test('a view that is mounted again finds its place', async ({ person, page }) => {
    await person.open();
    await person.print(numbered(0, 300));
    await page.evaluate(scrollToRow, 120);
    const before = await page.evaluate(() => view.numbersInView());
    await page.evaluate(() => render(null));
    await person.print(numbered(300, 320));
    await page.evaluate(
      (kind) => view.frame(render(h(kit[kind], { terminal: t, cols: 40, rows: 10 }))),
      name,
    );
    expect([before[1], await page.evaluate(() => view.numbersInView())]).toEqual([
      expect.closeTo(121, -0.5),
      before,
    ]);
  });

  test('a reset of the form around it changes nothing', async ({ person, page }) => {
    await page.evaluate((kind) => {
      window.t = kit.createTerminal({ greeting: 'Hello.', onLine() {} });
      render(h('form', null, h(kit[kind], { terminal: t, autoFocus: true })));
    }, name);
    await person.type('ac');
    await person.press('ArrowLeft');
    expect(await page.evaluate(() => [document.forms[0].reset(), view.field().value][1])).toMatch(/ac$/);
    await person.type('b');
    await person.hasText('Hello.\n> abc');
  });

  test('in a portal into another window, it copies, follows and is resized', async ({ person, page }) => {
    const opened = page.waitForEvent('popup');
    await page.evaluate(async (kind) => {
      const { document: other } = open('', '', 'width=600,height=400');
      await addStyles(other.head);
      host.box = document.createElement('div');
      window.t = kit.createTerminal({ onLine() {}, greeting: 'one two' });
      // As is common, the container joins the window only after mount.
      const Window = () => {
        React.useEffect(() => void other.body.append(host.box), []);
        return createPortal(h(kit[kind], { terminal: t, rows: 5 }), host.box);
      };
      render(h(Window));
    }, name);
    const popup = await opened;
    await person.inView('two');
    await popup.click('.termline');
    await popup.keyboard.type('draft');
    const { x, y } = await person.find('two', 1);
    await popup.mouse.dblclick(x, y);
    await popup.keyboard.press('Control+c');
    await popup.keyboard.press('Control+v');
    await person.hasLine('drafttwo|');
    await page.evaluate(() => Object.assign(window, { requestAnimationFrame: () => 1 }));
    await page.evaluate(() => [0, 1, 2, 3, 4, 5].map((at) => t.println(`row ${at}.`)));
    await person.inView('row 5.');
    await popup.setViewportSize({ width: 300, height: 400 });
    if (name === 'TermScreen') await person.sees(colsOf).toBeLessThan(35);
    await popup.close();
  });

  for (const [layout, style, own] of [
    ['flex', { display: 'flex', flexDirection: 'column' }, { flex: 1 }],
    ['grid', { display: 'grid', gridTemplateRows: 'auto 1fr auto' }, { height: '100%' }],
  ]) {
    test(`between a header and a footer it shrinks: ${layout}`, async ({ person, page }) => {
      await page.evaluate(
        ([kind, outer, inner]) => {
          window.t = kit.createTerminal({ onLine() {} });
          const terminal = h(kit[kind], { terminal: t, style: inner });
          render(
            h(
              'div',
              { id: 'page', style: { ...outer, height: 200 } },
              h('p', null, 'Header'),
              terminal,
              h('p', null, 'Footer'),
            ),
          );
        },
        [name, style, own],
      );
      await person.print(numbered(0, 100));
      await person.inView('row 99.');
      expect(await page.locator('#page').evaluate((box) => box.scrollHeight)).toBe(200);
    });
  }

  test("a page's text styles do not take it off the grid", async ({ person, page }) => {
    const style = {
      letterSpacing: 2,
      wordSpacing: 9,
      textTransform: 'uppercase',
      textIndent: 30,
      textAlign: 'center',
    };
    await page.evaluate(() => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(
        '* { font-family: serif; letter-spacing: 3px } div, span { font-size: 20px; line-height: 3 }',
      );
      document.adoptedStyleSheets = [sheet];
    });
    await person.open({}, { style: name === 'TermScreen' ? style : { ...style, textIndent: 0 } });
    await person.print(`\x1b[31m${'i '.repeat(19)}\x1b[miA\n${'日'.repeat(19)}mB\n`);
    await person.type('a b c');
    await person.press('ArrowLeft');
    await person.sees(() => Math.abs(view.caret().x - view.find('c').x)).toBeLessThan(1);
    if (name !== 'TermScreen') return;
    const [a, b] = [await person.find('A'), await person.find('B')];
    const { x, width } = await page.locator('.termline-rows').boundingBox();
    expect([a.x - b.x, a.x + a.width - x - width].map(Math.abs).every((gap) => gap < 1)).toBe(true);
  });

  test.describe('last in a dialog', () => {
    test.use({ host: 'dialog' });

    test('a Tab that completes leaves focus alone, and one that does not moves it', async ({
      person,
      page,
    }) => {
      await page.evaluate((kind) => mount(kind, { complete: () => ['status'] }, { autoFocus: true }), name);
      await person.press('s', 'Tab', 'x');
      await person.hasLine('status x|');
      await person.press('Escape', 'Tab');
      await person.sees(() => document.activeElement.textContent).toBe('Close');
    });
  });
});

for (const style of [
  { display: 'grid', placeContent: 'center' },
  { display: 'flex', placeItems: 'center' },
]) {
  test(`where it is shrunk to fit, it has 80 columns or as many as fit: ${style.display}`, async ({
    person,
    page,
  }) => {
    await page.evaluate((outer) => {
      window.t = kit.createTerminal({ cols: 30 });
      render(h('div', { style: outer }, h('div', null, h(kit.TermScreen, { terminal: t }))));
    }, style);
    await person.sees(colsOf).toBe(80);
    await page.evaluate(() => host.box.style.setProperty('width', '300px'));
    await person.sees(colsOf).toBe(31);
  });
}

test('drawing survives a translation of the page', async ({ person, page }) => {
  await person.open({ prompt: '\x1b[32m$\x1b[m ' });
  await person.type('hello');
  await expect(page.locator('.termline')).toHaveAttribute('translate', 'no');
  await page.evaluate(() => {
    const texts = document.createTreeWalker(document.querySelector('.termline-rows'), NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (texts.nextNode()) nodes.push(texts.currentNode);
    for (const node of nodes) {
      const outer = document.createElement('font');
      outer.appendChild(document.createElement('font')).append(node.data.replace('hello', 'salut'));
      node.replaceWith(outer);
    }
  });
  await person.type(' you');
  await person.hasText('$ hello you');
});

test('default text suits the background that a program gives it', async ({ person, page }) => {
  for (const theme of ['dark', 'light']) {
    await person.open({}, { theme, style: { '--termline-ansi-4': 'oklch(.95 .02 250)' } });
    await person.print(
      ['48;5;52', '40', '47', '103', '48;2;200;200;0', '44'].map((sgr) => `\x1b[${sgr}mx`).join(''),
    );
    const colors = await page
      .locator('.termline-row span')
      .evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color));
    const light = theme === 'dark' ? 'rgb(221, 227, 238)' : 'rgb(255, 255, 255)';
    const dark = theme === 'dark' ? 'rgb(0, 0, 0)' : 'rgb(31, 36, 48)';
    expect(colors).toEqual([light, light, dark, dark, dark, dark]);
  }
});

isolated.describe('on a phone', () => {
  const { defaultBrowserType: _, ...phone } = devices['iPhone 8'];
  isolated.use({ ...phone, viewport: { width: 375, height: 667 } });
  forBothViews(() => {
    isolated(
      'a view as high as the viewport keeps to the bottom when that shrinks',
      async ({ person, page }) => {
        await person.open(
          {},
          { ...FIT, style: { position: 'fixed', inset: 0, width: '100%', height: '100dvh' } },
        );
        await person.print(numbered(0, 100));
        await person.type('x');
        for (const [step, height] of [400, 667, 333].entries()) {
          await page.setViewportSize({ width: 375, height });
          await page.evaluate(() => view.frame().then(view.frame));
          await person.print(numbered(100 + 30 * step, 130 + 30 * step));
          await person.inView('$ x');
        }
      },
    );
  }, isolated);
});

isolated.describe('at a device scale of 2', () => {
  isolated.use({ deviceScaleFactor: 2 });

  isolated('a million rows scroll from end to end, and the wheel skips none', async ({ person, page }) => {
    await person.open({ scrollback: 1_000_000 });
    await page.evaluate(() => {
      for (let at = 0; at < 1_000_000; at++) t.println(`row ${at}.`);
    });
    await person.inView('row 999999.');
    await person.sees(() => Math.abs(view.caret().y - view.find('$').y)).toBeLessThan(2);
    const topAt = (part) =>
      view.scrollTo(view.scroller().scrollHeight * part).then(() => view.numbersInView());
    expect((await page.evaluate(topAt, 0))[0]).toBe(0);
    const middle = await page.evaluate(topAt, 0.5);
    expect([middle.length > 8, Math.abs(middle[0] - 500_000) < 100]).toEqual([true, true]);
    await page.mouse.move(100, 200);
    await page.mouse.wheel(0, 19 * 6 * 2);
    await person.sees(() => view.numbersInView()[0]).toBeGreaterThan(middle[0]);
    expect(await page.evaluate(() => view.numbersInView()[0])).toBeLessThanOrEqual(middle[0] + 12);
    const [first, second] = (await page.evaluate(() => view.numbersInView()))
      .slice(2)
      .map((row) => `row ${row}.`);
    await person.drag(first, second);
    await page.evaluate(topAt, 0.9);
    expect(await person.copy()).toBe(`${first}\n${second}`);
    await person.type('x');
    await person.inView('$ x');
  });
});
