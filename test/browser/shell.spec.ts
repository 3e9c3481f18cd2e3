import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { WebSocket } from 'ws';
import { startShellServer } from '../shell-server.js';
import { withoutErrors } from './fixtures.js';

const TAB_BAR_HEIGHT = 38;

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
          const { x } = await rows.boundingBox();
          const { y } = await page.locator('.termline-scroller').boundingBox();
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

  await page.setViewportSize({ width: 500, height: 406 + TAB_BAR_HEIGHT });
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

const textOfRows = async (page) => (await page.locator('.termline-row').allTextContents()).join('');

for (const [name, start] of [
  ['bash', ''],
  ['zsh', "PS1='ready$ ' exec zsh -f\n"],
]) {
  test(`${name}: resizing at a long prompt loses and doubles nothing`, async ({ shell, page }) => {
    await page.setViewportSize({ width: 710, height: 600 });
    await shell.type(`${start}clear; seq -f 'n%g.' 5\n`);
    await shell.sees(/n5\.\s*ready\$/);
    const line = 'abcdefghi'.repeat(10);
    await shell.type(line);
    // An echo that is still on its way was made for the old width.
    await expect.poll(async () => (await textOfRows(page)).replaceAll(' ', '')).toContain(line);
    for (const width of [880, 500, 300, 1000, 710]) {
      await page.setViewportSize({ width, height: 600 });
      await page.waitForTimeout(400);
      await expect
        .poll(async () => (await textOfRows(page)).replaceAll(' ', ''))
        .toBe(`n1.n2.n3.n4.n5.ready$${line}`);
    }
  });
}

test('nvim: a warning sign shifts no letter, and Shift-Enter is a key of its own', async ({
  shell,
  page,
}) => {
  writeFileSync(shell.path('notes'), 'a ⚠️ bcd\n');
  await shell.type("nvim --clean --cmd 'inoremap <S-CR> shifted' notes\n");
  await shell.sees('bcd');
  await shell.type('$rX');
  await shell.sees('bcX');
  await shell.type('o');
  for (const key of ['Shift+Enter', 'Escape']) await shell.press(key);
  await expect(page.locator('.termline-rows')).not.toContainText('INSERT');
  await shell.type(':wq\n');
  await shell.file('notes').toBe('a ⚠️ bcX\nshifted\n');
});

test('the kernel erases a whole character', async ({ shell }) => {
  await shell.type('echo go$?; head -1 >typed\n');
  await shell.sees('go0');
  await shell.type('é');
  await shell.press('Backspace');
  await shell.type('a\n');
  await shell.file('typed').toBe('a\n');
});

test('the page pings, and a new shell after a drop has none of the old modes', async ({ page, server }) => {
  const [rows, answers] = [page.locator('.termline-rows'), []];
  let drop;
  await page.routeWebSocket(/./, (socket) => {
    const far = socket.connectToServer();
    far.onMessage((message) => [answers.push(message), socket.send(message)]);
    drop = () => socket.close({ code: 4000 }).then(() => far.close());
  });
  await page.goto(server.url);
  await expect(rows).toContainText('ready$');
  await page.keyboard.type("printf '\\e[>31u\\e[?1003h%s' $((40 + 1)); sleep 100\n");
  await expect(rows).toContainText('41');
  await expect.poll(() => answers, { timeout: 10_000 }).toContain('');
  await drop();
  await expect(rows).toContainText('41ready$');
  await page.mouse.move(200, 200, { steps: 3 });
  await page.keyboard.type('echo $((6 * 7))\n');
  await expect(rows).toContainText('ready$ echo $((6 * 7))42');
});

test('vim outlives a dropped socket, and takes the size that the window has by then', async ({ page }) => {
  const server = await startShellServer(undefined, ['tmux', '-f', '/dev/null', 'new', '-A']);
  const path = join(server.home, 'notes');
  let [isDown, drop] = [false, undefined];
  await page.routeWebSocket(/./, (socket) => {
    if (isDown) return socket.close({ code: 4000 });
    const far = socket.connectToServer();
    drop = () => socket.close({ code: 4000 }).then(() => far.close());
    return undefined;
  });
  try {
    const rows = page.locator('.termline-rows');
    await page.goto(server.url);
    await expect(rows).toContainText('ready$');
    await page.keyboard.type("vim -u NONE -N --cmd 'set ttimeout ttimeoutlen=20' notes\n");
    await expect(rows).toContainText('[New]');
    await page.keyboard.type('ibefore ');
    await expect(rows).toContainText('before');
    isDown = true;
    await drop();
    await expect(page.locator('output')).toHaveText('Reconnecting…');
    await page.keyboard.type('lost');
    await page.setViewportSize({ width: 500, height: 406 + TAB_BAR_HEIGHT });
    await expect(page.locator('.termline-row')).toHaveCount(20);
    await expect(rows).toContainText('before');
    isDown = false;
    await expect(page.locator('.termline-row').last()).toContainText('[0]', { timeout: 15_000 });
    // The program starts at a usual size, and is told the real one at once.
    await page.waitForTimeout(1000);
    await page.keyboard.press('Control+r');
    await page.keyboard.type('=&lines\n');
    await page.keyboard.press('Control+c');
    await page.keyboard.type(':wq\n');
    await expect.poll(() => existsSync(path) && readFileSync(path, 'utf8')).toBe('before 19\n');
  } finally {
    spawnSync('tmux', ['kill-server'], { env: { PATH: process.env.PATH, TMUX_TMPDIR: server.home } });
    await server.close();
  }
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 600 } });

  test('a file is scrolled, edited and saved in vim, with the key bar and swipes', async ({
    shell,
    page,
  }) => {
    const cdp = await page.context().newCDPSession(page);
    const write = (text) => cdp.send('Input.insertText', { text });
    const tap = (name) => page.getByRole('button', { name, exact: true }).tap();
    async function swipeUp() {
      const touch = (type, y) =>
        cdp.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 200, y }] : [] });
      await touch('touchStart', 400);
      for (let y = 381; y >= 400 - 19 * 12; y -= 19) await touch('touchMove', y);
      await touch('touchEnd');
    }
    const top = page.locator('.termline-row').first();
    await shell.type(
      "seq -f 'l%g.' 99 >n; less n; vim -u NONE -N --cmd 'set mouse=a ttimeout ttimeoutlen=20' n\n",
    );
    await expect(top).toHaveText('l1.');
    await swipeUp();
    await expect(top).toHaveText('l13.');
    await write('q');
    await shell.sees('99L');
    await swipeUp();
    await expect(top).toHaveText('l13.');
    await page.touchscreen.tap(...(await shell.cell(1, 2)));
    await tap('ArrowDown');
    await tap('Ctrl');
    for (const text of ['a', 'A', ' edited']) await write(text);
    await tap('Escape');
    await page.waitForTimeout(100);
    for (const text of [':', 'wq', '\n']) await write(text);
    await shell.file('n').toContain('l14.\nl16. edited\nl16.');
  });
});
