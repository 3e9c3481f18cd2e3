import { expect, violations } from '../fixtures.js';
import { test } from './storybook.js';

const addressOf = ({ url }, story) => `${url}/iframe.html?id=docs-and-landing-pages--${story}&embed=true`;

for (const scheme of ['light', 'dark'])
  test(`static output meets WCAG AA in both themes, on a ${scheme} page`, async ({ page, storybook }) => {
    await page.goto(
      `${storybook.url}/iframe.html?id=docs-and-landing-pages--static-output&globals=scheme:${scheme}`,
    );
    await expect(page.locator('.story pre').first()).toContainText('npm test\n✔ parser');
    await expect(page.getByText('1 failed')).toHaveCSS(
      'color',
      scheme === 'light' ? 'rgb(192, 38, 45)' : 'rgb(255, 123, 130)',
    );
    expect(await violations(page, '#storybook-root')).toEqual([]);
  });

test('the demo waits under reduced motion, and then plays, pauses and loops', async ({ page, storybook }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(addressOf(storybook, 'looping-demo'));
  const rows = page.locator('.termline-rows');
  await expect(rows).toContainText('12 tests passed');
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(rows).not.toContainText('added', { timeout: 15_000 });
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.waitForTimeout(200);
  const paused = await rows.textContent();
  await page.waitForTimeout(1000);
  expect(await rows.textContent()).toBe(paused);
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(rows).toContainText('12 tests passed', { timeout: 15_000 });
});

test("the replay plays, seeks both ways, and fits a phone's width", async ({ page, storybook }) => {
  await page.setViewportSize({ width: 390, height: 640 });
  await page.goto(addressOf(storybook, 'replay'));
  const rows = page.locator('.termline-rows');
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(rows).toContainText('seconds', { timeout: 15_000 });
  const overflow = await page
    .locator('.termline-scroller')
    .evaluate((box) => box.scrollWidth - box.clientWidth);
  expect(overflow).toBe(0);
  for (const [time, text] of [
    ['1.2', /^\$ make\s*Compiling ██░░░░ 1 of 3\s*$/],
    ['2.1', /2 of 3\s*$/],
  ]) {
    await page.getByRole('slider').fill(time);
    await expect(rows).toHaveText(text);
  }
});
