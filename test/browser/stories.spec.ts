import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { TERMINAL_RULES } from '../../src/store/options.js';
import { serveFolder } from '../serve.js';
import { expect, isolated as test, violations, withoutErrors } from './fixtures.js';

const root = join(import.meta.dirname, '../..');
const folder = join(root, 'test-results/storybook');
const DEVICES = { desktop: [900, 'light'], phone: [390, 'dark'] };
const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

test.describe.configure({ mode: 'default', timeout: 600_000 });

let server;
let entries;
test.beforeAll(async () => {
  test.setTimeout(600_000);
  execSync(`npx storybook build --quiet --output-dir "${folder}"`, { cwd: root });
  server = await serveFolder(folder, ISOLATED);
  entries = Object.values(JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).entries);
});
test.afterAll(() => server?.close());

for (const [device, [width, colorScheme]] of Object.entries(DEVICES)) {
  test(`every story plays, with no console error, axe violation or overflow: ${device}`, async ({ page }) => {
    const stories = entries.filter(({ type }) => type === 'story');
    expect(stories.length).toBeGreaterThan(25);
    await page.setViewportSize({ width, height: 640 });
    await page.emulateMedia({ colorScheme });
    for (const { id } of stories) {
      await test.step(id, () =>
        withoutErrors(page, async () => {
          await page.goto(`${server.url}/iframe.html?id=${id}`);
          await page.waitForFunction(() =>
            /finished|errored/.test(window.__STORYBOOK_PREVIEW__?.currentRender?.phase),
          );
          const [{ status }] = await page.evaluate(() => __STORYBOOK_ADDONS_CHANNEL__.last('storyFinished'));
          await page.screenshot({ path: join(root, `test-results/stories/${device}-${id}.png`) });
          expect.soft(status, id).toBe('success');
          expect.soft(await violations(page, '#storybook-root'), id).toEqual([]);
          expect
            .soft(await page.evaluate(() => document.documentElement.scrollWidth), id)
            .toBeLessThanOrEqual(width);
        }),
      );
    }
  });
}

const OPTIONS = Object.keys(TERMINAL_RULES);
const PROPS = {
  termscreen: [...OPTIONS, 'theme', 'value'],
  readlinetextarea: [...OPTIONS, 'theme', 'value'],
  terminalprovider: OPTIONS,
  logview: ['src', 'filter', 'sections', 'startAt', 'theme'],
  findbar: ['wholeWord', 'countLabel'],
  completionmenu: ['whileTyping', 'autoSelect', 'label'],
  commandmarks: ['statusLabel', 'copyLabel'],
  keybar: ['keys', 'label'],
};

test('the docs pages open, and describe the props of every component', async ({ page }) => {
  for (const { id } of entries.filter(({ type }) => type === 'docs')) {
    await withoutErrors(page, async () => {
      await page.goto(`${server.url}/iframe.html?id=${id}&viewMode=docs`);
      await expect(page.locator('.termline, .own').first()).toBeVisible();
    });
    if (!id.startsWith('components')) continue;
    const names = page.locator('#storybook-docs .docblock-argstable-body tr td:first-child');
    await expect.poll(() => names.allTextContents()).toEqual(expect.arrayContaining(PROPS[id.split('-')[1]]));
  }
});

test("a story stops typing at the visitor's first key, and a program has no empty panel", async ({
  page,
}) => {
  await page.goto(`${server.url}/index.html?path=/story/programs--form`);
  const story = page.frameLocator('#storybook-preview-iframe');
  await expect(story.locator('.termline-rows')).toContainText('My');
  await story.locator('textarea').press('Control+u');
  await page.keyboard.type('mine', { delay: 100 });
  await page.waitForTimeout(500);
  await expect(story.locator('.termline-row', { hasText: 'mine' })).toHaveText(/ mine$/);
  await expect(page.getByText('This story has no controls')).toBeHidden();
});

test('a control changes the live component', async ({ page }) => {
  await page.goto(`${server.url}/iframe.html?id=components-termscreen--docs&viewMode=docs`);
  await page.locator('[name=prompt]').fill('new> ');
  await expect(page.locator('.termline').first()).toContainText('new> ');
});

test('the Python console asks for input, and Ctrl-c stops an endless loop', async ({ page }) => {
  const rows = page.locator('.termline-rows');
  await page.goto(`${server.url}/iframe.html?id=programs--python-console`);
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished');
  await page.keyboard.press('Control+c');
  await page.keyboard.type('input("Who? ").upper()\n');
  await expect(page.locator('.termline-row', { hasText: /^Who\?/ })).toBeVisible();
  await page.keyboard.type('café\n');
  await expect(rows).toContainText("'CAFÉ'");
  for (const [at, loop] of ['while True:\npass\n\n', 'input()\n'].entries()) {
    await page.keyboard.type(loop);
    await page.waitForTimeout(500);
    await page.keyboard.press('Control+c');
    await page.keyboard.type(`${at} + 700\n`);
    await expect(rows).toContainText(new RegExp(`KeyboardInterrupt.*70${at}>>> $`));
  }
});

test("the agent's console: typing on, a question, an interrupt, folding and a reload", async ({ page }) => {
  const rows = page.locator('.termline-rows');
  const open = async () => {
    await page.goto(`${server.url}/iframe.html?id=programs--chat`);
    // A click keeps the story's own script from typing.
    await page.locator('.termline-status').click();
    await page.keyboard.press('Control+u');
  };
  await open();
  await page.keyboard.type('<b>bold</b> <img src=x>\nrun the tests\n');
  await expect(page.locator('.termline-status')).toContainText('1 waiting');
  for (let count = 0; count < 8; count++) {
    await expect(rows).toContainText(count < 7 ? '❯' : 'Run npm test?');
    await page.keyboard.type('y y ', { delay: 110 });
  }
  await expect(page.locator('.answer').first()).toContainText('<b>bold</b> <img src=x>');
  await expect(rows.locator('b, img, .tool')).toHaveCount(0);
  await page.waitForTimeout(600);
  await page.keyboard.press('Enter');
  await expect(rows).toContainText(`❯ ${'y y '.repeat(8)}`);
  await expect(rows).toContainText('Ask me about @parser.ts.');
  await page.locator('summary').click();
  await expect(rows.getByText('1 failed, 1 passed')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Control+u');
  await page.keyboard.type('@par\n\ndraft');
  await expect(rows).toContainText('It splits at');
  await page.keyboard.press('Escape');
  await expect(page.locator('.termline-status')).toContainText('for commands');
  await expect(rows).not.toContainText(/take the quotes|\^C|Working/);
  await expect(rows).toContainText('❯ draft');
  await open();
  await expect(rows).toContainText(/Read parser.ts.*It splits at/s);
});

test('the JavaScript console pairs braces, unfolds a result, and survives an endless loop', async ({
  page,
}) => {
  const rows = page.locator('.termline-rows');
  await page.goto(`${server.url}/iframe.html?id=programs--java-script-console`);
  await expect(rows).toContainText('n: 42');
  await page.keyboard.type('if (1) {\nlet a = [7]\n}');
  await expect(page.locator('textarea')).toHaveValue('if (1) {\n  let a = [7]\n}');
  await page.keyboard.press('Control+c');
  await page.locator('summary').first().click();
  await expect(page.getByText('list: Array(2) {')).toBeVisible();
  await page.keyboard.type('for (;;) {}\n');
  await page.waitForTimeout(300);
  await page.keyboard.press('Control+c');
  await page.keyboard.type('700 + 1\n');
  await expect(rows).toContainText('701');
});

test('the Python console says what a page that is not isolated lacks', async ({ page }) => {
  const plain = await serveFolder(folder);
  await page.goto(`${plain.url}/iframe.html?id=programs--python-console`);
  await expect(page.getByRole('status')).toContainText('Cross-Origin-Opener-Policy').finally(plain.close);
});
