import { devices } from '@playwright/test';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, forBothViews, load, loadRendered, isolated as test, violations } from './fixtures.js';

forBothViews((name) => {
  test('low on a page, it neither takes focus nor scrolls the page', async ({ person, page }) => {
    await page.evaluate(() => document.getElementById('root').style.setProperty('margin-top', '2000px'));
    await page.focus('#before');
    await person.open({}, { autoFocus: false });
    await person.print('line\n'.repeat(50));
    await person.type('x');
    await expect(page.locator('#before')).toBeFocused();
    await person.hasLine('|');
    await page.evaluate(() => render(null));
    await person.open();
    await person.print('line\n'.repeat(50));
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  test('two on a page share nothing', async ({ person, page }) => {
    await page.evaluate(
      (view) => render(['a', 'b'].map((key) => h(kit[view], { key, rows: 3, id: key }))),
      name,
    );
    await page.click('#a');
    await person.type('first\nkilled');
    await person.press('Control+u');
    await page.click('#b');
    await person.press('ArrowUp', 'Control+y', 'x');
    await person.sees(() => document.querySelectorAll('textarea')[1].value).toMatch(/^(> )?x$/);
  });

  test('hydrates the output of a real server', async ({ person, page }) => {
    const kit = await import('react-termline');
    const props = { greeting: 'Hello <b>.', persistHistory: 'shell', rows: 5, cols: 30 };
    const markup = renderToString(createElement(kit[name], props));
    await loadRendered(page, markup);
    await person.inView('Hello <b>.');
    const before = await page.locator('.termline').boundingBox();
    await page.evaluate(
      ([view, given]) => {
        localStorage.setItem('shell', '{"version":1,"lines":["stored"]}');
        hydrateRoot(document.getElementById('root'), h(React.StrictMode, null, h(kit[view], given)));
      },
      [name, props],
    );
    await person.hasText('Hello <b>.\n>');
    const after = await page.locator('.termline').boundingBox();
    expect(Math.hypot(after.width - before.width, after.height - before.height)).toBeLessThan(1);
    await page.click('.termline');
    await person.press('ArrowUp');
    await person.hasText('Hello <b>.\n> stored');
  });

  test('output and completions stay text', async ({ person, page }) => {
    const hostile = '<b>"%n"</b><img src=x>';
    await page.evaluate(
      ([view, item]) => mount(view, { complete: () => [item, '<i>'] }, { autoFocus: true }),
      [name, hostile],
    );
    await person.print(`${hostile}\n\x1b]8;;javascript:alert(1)\x07link\x1b]8;;\x07 javascript:alert(1)\n`);
    await person.press('Tab', 'Tab');
    await person.hasText(`${hostile}\nlink javascript:alert(1)\n$ <\n${hostile}\n<i>`);
    await expect(page.locator('#root :is(b, i, img, a)')).toHaveCount(0);
  });

  for (const theme of ['dark', 'light']) {
    test(`has a label, a focus ring and no axe violation: ${theme}`, async ({ person, page }) => {
      await person.open({}, { theme });
      await person.print(`${'line\n'.repeat(30)}\x1b[31mred \x1b[2;39mdim\x1b[m mailto:me@example.com\n`);
      await expect(page.getByRole('textbox', { name: 'Terminal' })).toBeFocused();
      await expect(page.locator('.termline')).toHaveCSS('outline-style', 'solid');
      expect(await violations(page)).toEqual([]);
    });
  }

  test('announces new output politely, and a flood only now and then', async ({ person, page }) => {
    await person.open();
    const log = page.getByRole('log');
    await expect(log).toHaveAttribute('aria-live', 'polite');
    await person.print('news\n');
    await expect(log).toContainText('news');
    const [changes, elapsed] = await log.evaluate(async (region) => {
      let count = 0;
      new MutationObserver(() => count++).observe(region, { childList: true });
      const start = performance.now();
      for (let at = 0; at < 40; at++) await view.print(`line ${at}\n`.repeat(100));
      return [count, performance.now() - start];
    });
    expect(changes).toBeLessThanOrEqual(1 + elapsed / 700);
    await expect(log).toContainText('line 39');
    expect((await log.textContent()).length).toBeLessThan(200);
  });

  test('memory stays bounded while no frame is drawn', async ({ person, page }) => {
    await page.evaluate(() => Object.assign(window, { requestAnimationFrame: () => 1 }));
    await person.open({ scrollback: 1000 });
    const flood = async () => {
      await page.evaluate(() => {
        for (let at = 0; at < 200_000; at++)
          t.println(`\x1b[38;2;${at & 255};${(at >> 8) & 255};0mline ${at}\x07`);
      });
      await person.cdp.send('HeapProfiler.collectGarbage');
      return (await person.cdp.send('Runtime.getHeapUsage')).usedSize;
    };
    const first = await flood();
    expect((await flood()) - first).toBeLessThan(500_000);
  });

  test('two tabs keep each other’s history, and corrupt history is reported and left alone', async ({
    person,
    page,
  }) => {
    const other = await page.context().newPage();
    await load(other);
    await other.evaluate((view) => mount(view, { persistHistory: 'shell' }), name);
    await person.open({ persistHistory: 'shell' });
    await other.evaluate(() => t.press('b', 'Enter'));
    await person.sees(() => localStorage.shell).toContain('"b"');
    await person.type('a\n');
    await person.sees(() => localStorage.shell).toBe('{"version":1,"lines":["b","a"]}');
    await page.evaluate(() => localStorage.setItem('shell', '{oops'));
    await person.type('c\n');
    await person.sees(() => [localStorage.shell, lines, errors.length]).toEqual(['{oops', ['a', 'c'], 1]);
  });

  test('1,000 mounts leave no listener, timer, observer or read', async ({ person, page }) => {
    const cycle = (count) =>
      page.evaluate(
        async ([view, times]) => {
          for (let at = 0; at < times; at++) {
            const terminal = shared;
            const props = { rows: 3, onIdle() {}, onLine() {}, ...(at % 2 && { terminal }) };
            render(h(kit[view], props));
            terminal.press('Backspace');
            render(null);
          }
          await window.view.frame();
        },
        [name, count],
      );
    await page.evaluate(() => {
      window.shared = kit.createTerminal();
      window.live = new Set();
      for (const [set, clear] of [
        ['setTimeout', 'clearTimeout'],
        ['setInterval', 'clearInterval'],
      ]) {
        const [start, stop] = [window[set], window[clear]];
        window[set] = (call, delay) => {
          const id = start(() => {
            if (set === 'setTimeout') live.delete(id);
            call();
          }, delay);
          live.add(id);
          return id;
        };
        window[clear] = (id) => {
          live.delete(id);
          stop(id);
        };
      }
      const { observe, disconnect } = ResizeObserver.prototype;
      Object.assign(ResizeObserver.prototype, {
        observe(element) {
          live.add(this);
          observe.call(this, element);
        },
        disconnect() {
          live.delete(this);
          disconnect.call(this);
        },
      });
    });
    const counters = async () => {
      await person.cdp.send('HeapProfiler.collectGarbage');
      return person.cdp.send('Memory.getDOMCounters');
    };
    await cycle(10);
    const before = await counters();
    await cycle(1000);
    expect(await page.evaluate(() => [live.size, shared.store.getState().input])).toEqual([0, null]);
    await expect
      .poll(async () => (await counters()).jsEventListeners)
      .toBeLessThanOrEqual(before.jsEventListeners);
    expect((await counters()).nodes).toBeLessThan(before.nodes + 50);
  });

  test.describe('on a phone', () => {
    const { defaultBrowserType: _, ...phone } = devices['Pixel 7'];
    test.use(phone);

    test('a tap gives focus, and the prompt stays visible above the keyboard', async ({ person, page }) => {
      await person.open({ cols: 30, rows: 30 }, { autoFocus: false });
      await person.print('line\n'.repeat(50));
      await page.tap('.termline');
      await expect(page.locator('textarea')).toBeFocused();
      await page.setViewportSize({ width: phone.viewport.width, height: 400 });
      await person.sees(() => view.find('$').y < visualViewport.height + visualViewport.offsetTop).toBe(true);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(phone.viewport.width);
    });
  });
}, test);
