import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

/** A person at one of the two views. */
class Person {
  constructor(page, cdp, name) {
    Object.assign(this, { page, cdp, name });
  }

  /** Shows the view and gives it focus. */
  async open(options, props) {
    await this.page.evaluate((args) => mount(...args), [this.name, options, { autoFocus: true, ...props }]);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type = (text) => this.page.keyboard.type(text);
  print = (text) => this.page.evaluate((data) => view.print(data), text);
  find = (...args) => this.page.evaluate((given) => view.find(...given), args);
  compose = (text) =>
    this.cdp.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  commit = (text) => this.cdp.send('Input.insertText', { text });
  copied = () => this.page.evaluate(() => navigator.clipboard.readText());

  /** A key press as a keyboard layout or an input method would report it. */
  async key(event) {
    await this.cdp.send('Input.dispatchKeyEvent', { type: event.text ? 'keyDown' : 'rawKeyDown', ...event });
    await this.cdp.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp', text: undefined });
  }

  async paste(text) {
    await this.page.evaluate((data) => navigator.clipboard.writeText(data), text);
    await this.press('Control+v');
  }

  async click(wanted, skip, options) {
    const { x, y } = await this.find(wanted, skip);
    await this.page.mouse.click(x + 1, y, options);
  }

  /** Drags from the start of `from` to the end of `to`. */
  async drag(from, to) {
    const { mouse } = this.page;
    const [a, b] = [await this.find(from), await this.find(to, to.length - 1)];
    await mouse.move(a.x + 1, a.y);
    await mouse.down();
    await mouse.move(b.x + b.width - 1, b.y, { steps: 3 });
    await mouse.up();
  }

  /** `expect` for what a function in the page returns, retried until it holds. */
  sees = (read, arg) => expect.poll(() => this.page.evaluate(read, arg), { intervals: [20, 50, 100] });
  hasLine = (line) => this.sees(() => view.line()).toBe(line);
  hasText = (text) => this.sees(() => view.text()).toBe(text);
  entered = (...lines) => this.sees(() => lines).toEqual(lines);
  inView = (text) => this.sees((wanted) => view.inView(wanted), text).toBe(true);
}

/** Fails the test if the page throws or logs an error. */
export async function withoutErrors(page, run) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await run();
  expect(errors).toEqual([]);
}

/** What axe finds wrong within `selector`, in short. */
export async function violations(page, selector = 'html') {
  const results = await new AxeBuilder({ page }).include(selector).analyze();
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

export const test = base.extend({
  view: ['TermScreen', { option: true }],
  permissions: ['clipboard-read', 'clipboard-write'],
  person: ({ page, view }, use) =>
    withoutErrors(page, async () => {
      await page.goto(process.env.PAGE_URL);
      await use(new Person(page, await page.context().newCDPSession(page), view));
    }),
});

/** Declares the same tests for both views. */
export function forBothViews(declare) {
  for (const view of ['TermScreen', 'ReadLineTextarea']) {
    test.describe(view, () => {
      test.use({ view });
      declare(view);
    });
  }
}
