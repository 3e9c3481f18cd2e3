import { join } from 'node:path';
import { TERMINAL_RULES } from '../../src/core/store/options.js';
import { expect, violations, withoutErrors } from './fixtures.js';
import { played, previewOf, root, test } from './stories/storybook.js';

const DEVICES = { desktop: [900, 'light'], phone: [390, 'dark'] };

test.describe.configure({ timeout: 600_000 });

for (const [device, [width, scheme]] of Object.entries(DEVICES)) {
  test(`every story plays, with no console error, axe violation or overflow: ${device}`, async ({
    page,
    storybook,
  }) => {
    expect(storybook.stories.length).toBeGreaterThan(25);
    await page.setViewportSize({ width, height: 640 });
    for (const { id } of storybook.stories) {
      await test.step(id, () =>
        withoutErrors(page, async () => {
          await page.goto(`${storybook.url}/iframe.html?id=${id}&globals=scheme:${scheme}`);
          await played(page);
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

test('the docs pages open, and describe the props of every component', async ({ page, storybook }) => {
  for (const { id } of storybook.docs.filter(({ tags }) => !tags.includes('manual'))) {
    await withoutErrors(page, async () => {
      await page.goto(`${storybook.url}/iframe.html?id=${id}&viewMode=docs`);
      await expect(page.locator('.story :is(.termline, input, pre)').first()).toBeVisible();
    });
    if (!id.startsWith('components')) continue;
    const names = page.locator('#storybook-docs .docblock-argstable-body tr td:first-child');
    await expect.poll(() => names.allTextContents()).toEqual(expect.arrayContaining(PROPS[id.split('-')[1]]));
  }
});

test('a control on a docs page changes the live component', async ({ page, storybook }) => {
  await page.goto(`${storybook.url}/iframe.html?id=components-termscreen--docs&viewMode=docs`);
  await page.locator('[name=prompt]').fill('new> ');
  await expect(page.locator('.termline').first()).toContainText('new> ');
});

test('the landing page comes first, and its links lead to pages that exist', async ({ page, storybook }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(storybook.url);
  const preview = previewOf(page);
  await expect(preview.getByText('npm install react-termline')).toBeVisible();
  const titles = [...new Set(storybook.stories.map(({ title }) => title))];
  expect(titles.slice(0, 4)).toEqual([
    'Welcome',
    'Basics',
    'Components/TermScreen',
    'Components/ReadLineTextarea',
  ]);
  const addresses = await preview.locator('nav a').evaluateAll((links) => links.map(({ href }) => href));
  const ids = [...storybook.stories, ...storybook.docs].map(({ id }) => id);
  expect(ids).toEqual(expect.arrayContaining(addresses.map((address) => address.split('/').at(-1))));
  await preview.getByRole('link', { name: /^TermScreen/ }).click();
  await expect(preview.getByRole('heading', { name: 'TermScreen: Playground' })).toBeVisible();
});

test('only a story that has controls shows the Controls panel', async ({ page, storybook }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(`${storybook.url}/?path=/story/basics--drop-in`);
  await expect(page.locator('#storybook-panel-root')).toContainText("import 'react-termline/styles.css'");
  await expect(page.getByRole('tab', { name: /Controls/ })).toHaveCount(0);
  const withEmptyPanel = await previewOf(page)
    .locator('body')
    .evaluate(async () => {
      const stories = Object.values(await __STORYBOOK_PREVIEW__.extract());
      return stories
        .filter(({ parameters, args }) => !parameters.controls.disable && !Object.keys(args).length)
        .map(({ id }) => id);
    });
  expect(withEmptyPanel).toEqual([]);
});

test("a story stops typing at the visitor's first key", async ({ page, storybook }) => {
  await page.goto(`${storybook.url}/?path=/story/programs--form`);
  const story = previewOf(page);
  await expect(story.locator('.termline-rows')).toContainText('My');
  await story.locator('textarea').press('Control+u');
  await page.keyboard.type('mine', { delay: 100 });
  await played(page);
  await expect(story.locator('.termline-row', { hasText: 'mine' })).toHaveText(/ mine$/);
});
