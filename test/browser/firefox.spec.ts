import { expect, test } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findProgram } from './browsers.js';

const executablePath = findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox']);
test.skip(!executablePath && !process.env.CI, 'No Firefox is on PATH or in FIREFOX_PATH.');
test.describe.configure({ mode: 'default' });

let browser;
test.beforeAll(async () => {
  browser = await puppeteer.launch({ browser: 'firefox', executablePath });
});
test.afterAll(() => browser?.close());

for (const name of ['TermScreen', 'ReadLineTextarea']) {
  test(`${name}: the core flows run in Firefox`, async () => {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    const sees = (read, arg) => expect.poll(() => page.evaluate(read, arg));
    const find = (...args) => page.evaluate((given) => view.find(...given), args);
    async function press(...chords) {
      for (const keys of chords.map((chord) => chord.split('+'))) {
        for (const key of keys) await page.keyboard.down(key);
        for (const key of keys.reverse()) await page.keyboard.up(key);
      }
    }
    await page.goto(process.env.PAGE_URL);
    await page.evaluate((view) => mount(view, { greeting: 'Hello.', complete: () => ['status'] }), name);
    await page.click('.termline');

    await test.step('edit, complete, submit and recall', async () => {
      await page.keyboard.type('one two');
      await press('Alt+b', 'Control+k', 'Control+a', 'Control+y', ' ', 'End', 's', 'Tab', 'Enter', 'ArrowUp');
      await sees(() => view.text()).toMatch(/^Hello\.\n\$ two one status \n\$ two one status$/);
    });
    await test.step('click, copy output and paste it', async () => {
      const one = await find('one');
      await page.mouse.click(one.x + 1, one.y);
      await sees(() => view.line()).toBe('two |one status ');
      const hello = await find('Hello', 2);
      await page.mouse.click(hello.x, hello.y, { count: 2 });
      await press('Control+c', 'Control+v');
      await sees(() => view.line()).toBe('two Hello|one status ');
    });
    await test.step('follow a flood, hold still when scrolled up, and return on a key', async () => {
      const flood = (from) => {
        for (let at = from; at < from + 200; at++) t.println(`row ${at}. 日本`);
        return view.frame();
      };
      await page.evaluate(flood, 0);
      await sees(() => view.inView('row 199.')).toBe(true);
      await page.evaluate(() => view.scrollTo(0));
      await page.evaluate(flood, 200);
      await sees(() => view.inView('row 0.')).toBe(true);
      await press('Control+c');
      await sees(() => view.inView('^C')).toBe(true);
    });
    expect(errors).toEqual([]);
    await page.close();
  });
}
