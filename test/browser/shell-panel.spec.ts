import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { startShellServer } from '../shell-server.js';
import { violations, withoutErrors } from './fixtures.js';

const test = base.extend({
  permissions: ['clipboard-read', 'clipboard-write'],
  async panel({ page }, use) {
    const server = await startShellServer();
    const rows = page.getByRole('tabpanel').locator('.termline-rows');
    const prompted = () => expect(rows).toContainText(/ready\$\s*$/);
    await withoutErrors(page, async () => {
      await page.goto(server.url);
      await prompted();
      await use({
        home: server.home,
        rows,
        prompted,
        tabs: page.getByRole('tab'),
        async run(line, output) {
          await page.keyboard.type(`${line}\n`);
          await expect(rows).toContainText(new RegExp(`${output}\\s*ready\\$\\s*$`));
        },
        async openTab() {
          await page.getByRole('button', { name: 'New tab' }).click();
          await prompted();
        },
        async choose(name) {
          await page.mouse.click(400, 300, { button: 'right' });
          await page.getByRole('menuitem', { name }).click();
          await expect(page.getByRole('menu')).toHaveCount(0);
        },
      });
    }).finally(server.close);
  },
});

test('tabs show their directories, work by keyboard, and end their shells', async ({ page, panel }) => {
  const { tabs, rows, run } = panel;
  mkdirSync(join(panel.home, 'a #1 100%'));
  await run('cd a*; echo first$?', 'first0');
  await panel.openTab();
  await run('echo $$ >pid; cd /; echo second$?', 'second0');
  await expect(tabs).toHaveText(['a #1 100%', '/']);
  expect(await violations(page, '#root')).toEqual([]);

  await page.keyboard.press('Escape');
  for (let presses = 0; presses < 6 && !(await page.locator('[role=tab]:focus').count()); presses++)
    await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('ArrowLeft');
  await expect(tabs.first()).toBeFocused();
  await expect(rows).toContainText('first0');
  await page.keyboard.press('End');
  await page.keyboard.press('Delete');
  await expect(tabs).toHaveText(['a #1 100%']);
  const pid = readFileSync(join(panel.home, 'pid'), 'utf8').trim();
  await expect.poll(() => existsSync(`/proc/${pid}`)).toBe(false);
  await page.keyboard.press('Enter');
  await run('echo again$?', 'again0');

  await page.getByRole('button', { name: 'Close tab' }).click();
  await expect(rows).toHaveText(/^ready\$\s*$/);
  await run('echo new$?', 'new0');
});

test('the context menu copies, pastes, finds and clears', async ({ page, panel }) => {
  const { rows, choose } = panel;
  await panel.run('echo word$?', 'word0');
  await page.keyboard.press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Copy' })).toBeDisabled();
  await expect(page.getByRole('menuitem', { name: 'Paste' })).toBeFocused();
  await page.keyboard.press('Escape');

  const { x, y } = await rows.locator('.termline-row').nth(1).boundingBox();
  await page.mouse.dblclick(x + 15, y + 9);
  await choose('Copy');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('word0');
  await choose('Paste');
  await expect(rows).toContainText('ready$ word0');

  await choose('Find');
  await page.keyboard.type('word0');
  await expect(page.getByRole('tabpanel')).toContainText(/\d of 2/);
  await page.mouse.click(890, 690, { button: 'right' });
  await expect(page.getByRole('menu')).toBeInViewport({ ratio: 1 });
  await page.screenshot({ path: test.info().outputPath('panel.png') });
  await page.keyboard.press('Escape');
  await choose('Find');
  await expect(page.locator('input:focus')).toHaveValue('word0');
  await page.keyboard.press('Escape');

  await choose('Clear');
  await expect(rows).toHaveText(/^ready\$ word0\s*$/);
});

test('a right click goes to a program that asked for the mouse', async ({ page, panel }) => {
  await page.keyboard.type("printf '\\e[?1000;1006hgo%s' $?; cat -v\n");
  await expect(panel.rows).toContainText('go0');
  await page.mouse.click(400, 300, { button: 'right' });
  await expect(panel.rows).toContainText('[<2;');
  await expect(page.getByRole('menu')).toHaveCount(0);
});

test('a reload restores the tabs, their output and their size', async ({ page, panel }) => {
  const { tabs, rows, run } = panel;
  await run('echo first$?', 'first0');
  await panel.openTab();
  await run('echo second$?', 'second0');
  await tabs.first().click();
  const sizes = [];
  page.on('websocket', (socket) =>
    socket.on('framesent', ({ payload }) => /^\d+ \d+$/.test(payload) && sizes.push(payload)),
  );
  await page.reload();
  await expect(tabs).toHaveCount(2);
  await expect(rows).toContainText(/first0.*Restored.*ready\$/);
  // The hidden tab's shell is told the same size as the visible tab's, and not the default size.
  await expect.poll(() => sizes.length).toBeGreaterThan(1);
  expect(new Set(sizes).size).toBe(1);
  await run('echo live$?', 'live0');
  await tabs.last().click();
  await expect(rows).toContainText(/second0.*Restored.*ready\$/);
});

test('output that does not fit in the storage is replaced by a notice', async ({ page, panel }) => {
  await panel.run('seq 2000', '19992000');
  await page.evaluate(() => {
    // Fills the storage, and then frees a kilobyte.
    let filler = '';
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        sessionStorage.setItem('filler', filler + 'x'.repeat(size));
        filler += 'x'.repeat(size);
      } catch {}
    }
    sessionStorage.setItem('filler', filler.slice(1024));
  });
  await page.reload();
  await expect(panel.rows).toContainText('too large to save');
});
