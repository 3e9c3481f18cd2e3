import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { TERMINAL_RULES } from '../../src/store/options.js';
import { serveFolder } from '../serve.js';
import { expect, isolated as test, violations, withoutErrors } from './fixtures.js';

const root = join(import.meta.dirname, '../..');
const folder = join(root, 'test-results/storybook');
const WIDTHS = { desktop: 900, phone: 390 };

test.describe.configure({ mode: 'default', timeout: 600_000 });

let server;
let entries;
test.beforeAll(async () => {
  test.setTimeout(600_000);
  execSync(`npx storybook build --quiet --output-dir "${folder}"`, { cwd: root });
  server = await serveFolder(folder);
  entries = Object.values(JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).entries);
});
test.afterAll(() => server?.close());

for (const [device, width] of Object.entries(WIDTHS)) {
  test(`every story plays, with no console error, axe violation or overflow: ${device}`, async ({ page }) => {
    const stories = entries.filter(({ type }) => type === 'story');
    expect(stories.length).toBeGreaterThan(25);
    await page.setViewportSize({ width, height: 640 });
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

test('the docs pages open, and describe every option of both components', async ({ page }) => {
  for (const { id } of entries.filter(({ type }) => type === 'docs')) {
    await withoutErrors(page, async () => {
      await page.goto(`${server.url}/iframe.html?id=${id}&viewMode=docs`);
      await expect(page.locator('.termline').first()).toBeVisible();
    });
    if (!id.startsWith('components')) continue;
    const names = page.locator('#storybook-docs .docblock-argstable-body tr td:first-child');
    await expect
      .poll(() => names.allTextContents())
      .toEqual(expect.arrayContaining([...Object.keys(TERMINAL_RULES), 'theme']));
  }
});

test('a control changes the live component', async ({ page }) => {
  await page.goto(`${server.url}/iframe.html?id=components-termscreen--docs&viewMode=docs`);
  await page.locator('[name=prompt]').fill('new> ');
  await expect(page.locator('.termline').first()).toContainText('new> ');
});
