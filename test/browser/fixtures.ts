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

  /** Presses Ctrl-c, and gives what is then on the clipboard. */
  async copy() {
    await this.page.evaluate(() => navigator.clipboard.writeText('(nothing)'));
    await this.press('Control+c');
    return this.copied();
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
  const thrown = (error) => errors.push(error.stack);
  const logged = (message) => message.type() === 'error' && errors.push(message.text());
  page.on('pageerror', thrown).on('console', logged);
  await run();
  page.off('pageerror', thrown).off('console', logged);
  expect(errors).toEqual([]);
}

/** What axe finds wrong within `selector`, in short. */
export async function violations(page, selector = 'html') {
  // By default axe opens a second page for each check, which only cross-origin frames need, and describes every element that passes.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const results = await axe.include(selector).analyze();
  // HTML allows a textarea no role, but the combobox pattern needs one, and screen readers honour it.
  const isOpenMenu = (id, { any }) => id === 'aria-allowed-role' && String(any[0]?.data) === 'combobox';
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.filter((node) => !isOpenMenu(id, node)).map(({ html }) => `${id}: ${html}`),
  );
}

/** The colours that the page shows at some points, given in CSS pixels. */
export async function colorsAt(page, points) {
  const png = await page.screenshot();
  return page.evaluate(
    async ([bytes, wanted]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return wanted.map(([x, y]) => [
        ...context.getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1).data.slice(0, 3),
      ]);
    },
    [[...png], points],
  );
}

export const numbered = (from, to) =>
  Array.from({ length: to - from }, (_, at) => `row ${from + at}.\n`).join('');

const PERMISSIONS = ['clipboard-read', 'clipboard-write'];
const VIEWS = ['TermScreen', 'ReadLineTextarea'];
const HOSTS = ['plain', 'shadow', 'iframe', 'dialog', 'activity', 'flex', 'grid'];

export async function load(page, host = 'plain') {
  await page.goto(`${host === 'dialog' ? process.env.LAX_PAGE_URL : process.env.PAGE_URL}/?host=${host}`);
  await page.waitForFunction(() => window.mount);
}

/** Each test gets a page of its own, with the context options that it asks for. */
export const isolated = base.extend({
  view: ['TermScreen', { option: true }],
  host: ['plain', { option: true }],
  permissions: PERMISSIONS,
  person: ({ page, view, host }, use) =>
    withoutErrors(page, async () => {
      await load(page, host);
      const cdp = await page.context().newCDPSession(page);
      await use(new Person(page, cdp, view));
      await page.mouse.up();
      await cdp.detach();
    }),
});

/** A worker's tests take turns in one tab, which is several times as quick. */
export const test = isolated.extend({
  tab: [
    async ({ browser }, use) =>
      use(
        await (
          await browser.newContext({ permissions: PERMISSIONS, viewport: { width: 900, height: 700 } })
        ).newPage(),
      ),
    { scope: 'worker' },
  ],
  page: ({ tab }, use) => use(tab),
});

/** Declares the same tests for both views. */
export function forBothViews(declare, runner = test) {
  for (const view of VIEWS) {
    runner.describe(view, () => {
      runner.use({ view });
      declare(view);
    });
  }
}

/** Declares the same tests for both views, in every kind of page. */
export function inEveryHost(declare) {
  for (const host of HOSTS) {
    test.describe(`in ${host}`, () => {
      test.use({ host });
      forBothViews((view) => declare(view, host));
    });
  }
}

/** Opens the test page as a server would give it, with `markup` in its root. */
export async function loadRendered(page, markup) {
  await page.route('**/server', async (route) => {
    const response = await route.fetch({ url: process.env.PAGE_URL });
    await route.fulfill({ response, body: (await response.text()).replace('id="root">', `$&${markup}`) });
  });
  await page.goto(`${process.env.PAGE_URL}/server`);
  await page.waitForFunction(() => window.mount);
}
