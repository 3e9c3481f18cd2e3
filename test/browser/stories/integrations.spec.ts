import { expect, withoutErrors } from '../fixtures.js';
import { test } from './storybook.js';

test('an Ink app takes keys, follows the width, and gives the prompt back', ({ page, openStory }) =>
  withoutErrors(page, async () => {
    await openStory('integrations--ink');
    const rows = page.locator('.termline-rows');
    const border = page.locator('.termline-row', { hasText: /╰─+╯/ });
    const width = async () => (await border.last().textContent()).trim().length;
    await page.keyboard.press('Enter');
    await expect(rows).toContainText('0 of 3 done');
    await page.keyboard.press('ArrowDown');
    await expect(rows).toContainText('> [ ] Test it');
    await page.keyboard.press('Space');
    await expect(rows).toContainText('> [x] Test it');
    const before = await width();
    await page.setViewportSize({ width: 1100, height: 700 });
    await expect.poll(width).toBeGreaterThan(before);
    await expect(border).toHaveCount(1);
    for (const key of ['Escape', 'Control+c']) {
      await page.keyboard.press(key);
      await expect(rows).toContainText(/╯\s*[>$]\s*$/);
      await page.keyboard.press('Enter');
      await expect(rows).toContainText(/0 of 3 done[^[]*╯\s*$/);
    }
  }));

test('the IDE controls report the link, the selection and the cursor, and open find', ({ page, openStory }) =>
  withoutErrors(page, async () => {
    await openStory('integrations--ide-controls');
    const story = page.locator('#storybook-root');
    const { x, y } = await page.locator('.termline-row').first().boundingBox();
    await page.mouse.move(x + 330, y + 9);
    await expect(story).toContainText('Link: https://example.com/docs');
    await page.mouse.dblclick(x + 15, y + 9);
    await expect(story).toContainText('Selected characters: 6. Link: none');
    await page.getByRole('button', { name: 'Read the cursor' }).click();
    await expect(story).toContainText('row 1, column 0');
    await page.getByRole('button', { name: 'Find', exact: true }).click();
    await expect(story.locator('input')).toBeFocused();
  }));
