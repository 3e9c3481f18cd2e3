import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveFolder } from '../../serve.js';
import { expect, isolated } from '../fixtures.js';

export const root = join(import.meta.dirname, '../../..');

/** With this header, Chromium keeps Storybook's large scripts compiled from one story to the next. */
const CACHE_HEADERS = { 'Cache-Control': 'max-age=3600' };
const ISOLATION_HEADERS = {
  ...CACHE_HEADERS,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Builds Storybook once in a run. The first worker builds it, and the others wait for that. */
async function buildOnce(outputDir) {
  const folder = join(root, 'test-results/storybook');
  const lock = join(outputDir, 'storybook-build');
  const result = join(lock, 'result');
  mkdirSync(outputDir, { recursive: true });
  try {
    mkdirSync(lock);
    execSync(`npx storybook build --quiet --output-dir "${folder}"`, { cwd: root });
    writeFileSync(result, 'built');
  } catch (error) {
    if (error.code !== 'EEXIST') writeFileSync(result, `${error}\n${error.stdout}`);
  }
  await expect
    .poll(() => existsSync(result) && readFileSync(result, 'utf8'), { timeout: 600_000 })
    .toBeTruthy();
  expect(readFileSync(result, 'utf8')).toBe('built');
  return folder;
}

/** Tests of the static Storybook. Set STORYBOOK_DIR to test a build that exists already. */
export const test = isolated.extend({
  storybook: [
    async ({ browserName: _ }, use, { project }) => {
      const folder = process.env.STORYBOOK_DIR ?? (await buildOnce(project.outputDir));
      const plain = await serveFolder(folder, CACHE_HEADERS);
      const withHeaders = await serveFolder(folder, ISOLATION_HEADERS);
      const entries = Object.values(JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).entries);
      await use({
        url: plain.url,
        isolatedUrl: withHeaders.url,
        stories: entries.filter(({ type, tags }) => type === 'story' && !tags.includes('manual')),
        docs: entries.filter(({ type }) => type === 'docs'),
      });
      plain.close();
      withHeaders.close();
    },
    { scope: 'worker', timeout: 600_000 },
  ],

  /** Opens a story by itself, without its script, and focuses its input. */
  openStory: ({ page, storybook }, use) =>
    use(async (id, url = storybook.url) => {
      await page.goto(`${url}/iframe.html?id=${id}&embed=true`);
      await page.locator('#storybook-root textarea:not([readonly])').first().focus({ timeout: 60_000 });
    }),
});

/** The frame that shows the story, inside Storybook's own page. */
export const previewOf = (page) => page.frameLocator('#storybook-preview-iframe');

/** Waits until the story has rendered and its script has ended. */
export const played = (page) =>
  page.waitForFunction(() => {
    const frame = document.querySelector('#storybook-preview-iframe')?.contentWindow ?? window;
    return /finished|errored/.test(frame.__STORYBOOK_PREVIEW__?.currentRender?.phase);
  });
