import { once } from 'node:events';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { WebSocket } from 'ws';
import { startShellServer } from '../shell-server.js';
import { withoutErrors } from './fixtures.js';

const test = base.extend({
  permissions: ['clipboard-read', 'clipboard-write'],
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async server({}, use) {
    const server = await startShellServer();
    await use(server);
    await server.close();
  },
  shell: ({ page, server }, use) =>
    withoutErrors(page, async () => {
      const rows = page.locator('.termline-rows');
      const path = (name) => join(server.home, name);
      const prompted = (count) =>
        expect(page.locator('.termline-row', { hasText: 'ready$' })).toHaveCount(count);
      // Until bash prompts, the kernel edits the line and pastes are not bracketed. A test that does not wait for
      // that fails only on a busy machine, unless the prompt is always late.
      appendFileSync(path('.bashrc'), "PROMPT_COMMAND='sleep 0.3'\n");
      await page.goto(server.url);
      await prompted(1);
      await use({
        path,
        prompted,
        type: (text) => page.keyboard.type(text),
        press: (key) => page.keyboard.press(key),
        sees: (text) => expect(rows).toContainText(text),
        file: (name) => expect.poll(() => existsSync(path(name)) && readFileSync(path(name), 'utf8')),
        /** The middle of a cell of the grid, counted from 1. */
        async cell(col, row) {
          const { x, y } = await page.locator('.termline-scroller').boundingBox();
          return [x + (col - 0.5) * 8.43, y + (row - 0.5) * 19];
        },
      });
    }),
});

test('bash: completion, history, pastes, size, a flood, and the end', async ({ shell, page }) => {
  writeFileSync(shell.path('unique-name'), '日本語');
  await shell.type('cat uniq\t>copy\n');
  await shell.file('copy').toBe('日本語');
  await shell.prompted(2);
  for (const key of ['ArrowUp', 'Alt+Backspace', 'b', 'Enter']) await shell.press(key);
  await shell.file('b').toBe('日本語');
  await shell.prompted(3);

  await page.evaluate(() => navigator.clipboard.writeText('echo 1 >pasted\x1b[201~\necho é >>pasted\n'));
  await shell.press('Control+Shift+V');
  await shell.sees('>>pasted');
  expect(existsSync(shell.path('pasted'))).toBe(false);
  await shell.press('Enter');
  await shell.file('pasted').toBe('1\né\n');
  await shell.prompted(4);

  await page.setViewportSize({ width: 500, height: 406 });
  await expect(page.locator('.termline-row')).toHaveCount(20);
  await shell.type('stty size >size\n');
  await shell.file('size').toMatch(/^20 5\d\n$/);
  await shell.prompted(5);

  await shell.type('yes\n');
  await expect(page.locator('.termline-row').nth(5)).toHaveText('y');
  await page.waitForTimeout(1000);
  await shell.press('Control+c');
  await expect(page.locator('.termline-rows')).toContainText('ready$', { timeout: 30_000 });
  await shell.type('exit\n');
  await shell.sees('The shell has ended.');
  await shell.press('Enter');
  await shell.sees(/another\. ready\$/);
});

test('vim: keys, an input method, the mouse, and the file that it saves', async ({ shell, page }) => {
  writeFileSync(shell.path('notes'), 'one two\nthree four\n');
  await shell.type("vim -u NONE -N --cmd 'set mouse=a ttimeout ttimeoutlen=20' notes\n");
  await shell.sees('three four');
  await page.mouse.click(...(await shell.cell(7, 2)));
  await shell.type('cw');
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Input.imeSetComposition', { text: 'よん', selectionStart: 2, selectionEnd: 2 });
  await expect(page.locator('.termline-composition')).toHaveText('よん');
  await cdp.send('Input.insertText', { text: '四つ' });
  for (const key of ['Tab', 'x', 'ArrowUp', 'Home', 'Control+ArrowRight', 'Delete', 'Escape'])
    await shell.press(key);
  await shell.type(':wq\n');
  await shell.file('notes').toBe('one wo\nthree 四つ\tx\n');
  await shell.sees(/vim -u NONE.*ready\$/);
});

test('less: the wheel and the keys', async ({ shell, page }) => {
  await shell.type("seq -f 'line %g.' 200 | less\n");
  await shell.sees('line 30.');
  await page.mouse.move(...(await shell.cell(5, 5)));
  await page.mouse.wheel(0, 100);
  await expect(page.locator('.termline-row').first()).toHaveText('line 2.');
  await shell.press('End');
  await shell.sees('line 200.');
  await shell.type('q');
  await shell.sees('ready$ seq');
});

test('tmux: a click picks a pane, and Shift selects for the clipboard', async ({ shell, page }) => {
  await shell.type(
    'tmux -f /dev/null set -g mouse on \\; set -g destroy-unattached on \\; new \\; splitw -h\n',
  );
  await shell.sees(/ready\$ +│ready\$/);
  for (const [col, name] of [
    [5, 'left'],
    [90, 'right'],
  ]) {
    await page.mouse.click(...(await shell.cell(col, 9)));
    await shell.type(`tmux display -p '#P' >${name}\n`);
    // Or tmux takes the next for a double click.
    await page.waitForTimeout(500);
  }
  await shell.file('left').toBe('0\n');
  await shell.file('right').toBe('1\n');
  await page.keyboard.down('Shift');
  await page.mouse.move(...(await shell.cell(0.6, 30)));
  await page.mouse.down();
  await page.mouse.move(...(await shell.cell(90, 31)));
  await page.mouse.up();
  await page.keyboard.up('Shift');
  await shell.press('Control+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^ +│\n +│$/);
  await shell.type('tmux kill-server\n');
  await shell.sees('[server exited]');
});

test('the server refuses other origins, wrong tokens and other files, and ends the shell with the socket', async ({
  server,
}) => {
  const { origin, search } = new URL(server.url);
  const open = (query, from) => new WebSocket(`${origin.replace('http', 'ws')}/${query}`, { origin: from });
  for (const [query, from] of [
    [search, 'http://other.test'],
    [search, undefined],
    ['', origin],
    [`${search.slice(0, -1)}x`, origin],
    [`${search.slice(0, -1)}é`, origin],
  ]) {
    expect((await once(open(query, from), 'error'))[0].message).toContain('403');
  }
  for (const path of ['/server.js', '/..%2fserver.js']) expect((await fetch(origin + path)).status).toBe(404);

  const socket = open(search, origin);
  await once(socket, 'open');
  for (const message of ['0 0', '{', Buffer.from('echo $$ >pid\n')]) socket.send(message);
  const pid = () =>
    existsSync(join(server.home, 'pid')) && readFileSync(join(server.home, 'pid'), 'utf8').trim();
  await expect.poll(pid).toBeTruthy();
  socket.close();
  await expect.poll(() => existsSync(`/proc/${pid()}`)).toBe(false);
});
