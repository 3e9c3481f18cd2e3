import { expect, withoutErrors } from '../fixtures.js';
import { played, previewOf, test } from './storybook.js';

const rowsOf = (page) => page.locator('.termline-rows').first();

/** Enters `text`, and expects the screen to end with `output` and then the prompt. */
function consoleOf(page, prompt) {
  const shows = (output) =>
    expect(rowsOf(page)).toContainText(new RegExp(`(?:${output.source})\\s*${prompt}\\s*$`, 's'), {
      timeout: 30_000,
    });
  return {
    shows,
    async enter(text, output) {
      await page.keyboard.type(`${text}\n`);
      await shows(output);
    },
    /** Enters `text`, waits until it has printed `started`, and presses Ctrl-c. */
    async interrupt(text, started) {
      await page.keyboard.press('Control+l');
      await page.keyboard.type(`${text}\n`);
      await expect(rowsOf(page)).toContainText(started);
      await page.keyboard.press('Control+c');
    },
  };
}

test('the first app prints, asks, and overrides a key', ({ page, openStory }) =>
  withoutErrors(page, async () => {
    await openStory('basics--first-app');
    await page.keyboard.type('draft');
    await page.getByRole('button', { name: 'Ask my name' }).click();
    await page.keyboard.type('Ada\n');
    await page.getByRole('button', { name: 'Print the time' }).click();
    await expect(rowsOf(page)).toContainText(/Hello, Ada!It is \d/);
    await page.getByRole('button', { name: 'Ask my name' }).click();
    await page.keyboard.press('Control+c');
    await expect(page.locator('textarea:not([readonly])')).toHaveValue('> draft');
    await expect(rowsOf(page)).not.toContainText('draft');
    await page.keyboard.press('Control+k');
    await expect(rowsOf(page)).toHaveText('');
  }));

test('Python: input() works, and Ctrl-c raises KeyboardInterrupt wherever it waits', async ({
  page,
  openStory,
  storybook,
}) => {
  await openStory('programs--python-console', storybook.isolatedUrl);
  const python = consoleOf(page, '>>>');
  await page.keyboard.type('x = input("Who" + "? ").upper()\n');
  await expect(rowsOf(page)).toContainText('Who? ');
  await python.enter('café\nimport time; x', /'CAFÉ'/);
  const loops = Array(5).fill('print(6 * 7); any(False for _ in iter(int, 1))');
  for (const code of [
    'x = input(6 * 7)',
    'print(6 * 7); time.sleep(600)',
    'while 1: print(6 * 7)\n',
    ...loops,
  ]) {
    await python.interrupt(code, '42');
    await python.shows(/KeyboardInterrupt/);
    await expect(rowsOf(page)).not.toContainText('<internal>');
  }
  await python.enter('x', /'CAFÉ'/);
  await python.enter('exit()', /exit\(\)There is nothing to exit to.*again\./);
});

test('Python runs on a plain host, and says what it cannot do there', async ({ page, openStory }) => {
  await openStory('programs--python-console');
  const python = consoleOf(page, '>>>');
  await python.shows(/input\(\) does not work.*/);
  await python.enter('input()', /OSError: input\(\) needs a cross-origin isolated page/);
  await python.interrupt('while 1: print(6 * 7)\n', '42');
  await python.shows(/Your variables are gone\./);
  await python.enter('700 + 1', /701/);
});

test('SQL behaves as in sqlite3, and Ctrl-c stops a query without losing data', async ({
  page,
  openStory,
}) => {
  await openStory('programs--sql-console');
  const sql = consoleOf(page, 'sql>');
  await sql.enter('select 700 + 1 as n; -- one', /n701/);
  await sql.enter(`select 9007199254740992 + 1 as "it's;", 2.0 * 3 as b /* ; */;`, /90071992547409936\.0/);
  await sql.enter('create table log (n);', /Done\./);
  await sql.enter(
    'create trigger t after insert on planets begin\ninsert into log values (40 + 2);\nend;',
    /end;Done\./,
  );
  await sql.enter(
    "insert into planets (name) values ('X'); select nothing_here;",
    /Done\..*no such column: nothing_here/,
  );
  await sql.interrupt(
    'select 6 * 7; with recursive c(x) as (select 1 union all select x from c) select x from c;',
    '42',
  );
  await sql.shows(/Committed data is kept.*/);
  await sql.enter('select n from log;', /n42/);
  await sql.enter('-- only a comment', /comment/);
});

test('JavaScript behaves as in DevTools, and announces a reset', async ({ page, openStory }) => {
  await openStory('programs--java-script-console');
  const js = consoleOf(page, '>');
  await page.keyboard.type('if (1) {\nlet a = [7]\n}');
  await expect(page.locator('textarea')).toHaveValue('if (1) {\n  let a = [7]\n}');
  await page.keyboard.press('Control+c');
  await js.enter('class A { n = 700 }; const { b, c: [d] } = { b: 1, c: [2] }', /undefined/);
  await js.enter('new A().n + b + d', /703/);
  await js.enter('b = 5', /Assignment to constant variable\./);
  await js.enter('"a(b" + `[` // {', /"a\(b\["/);
  await js.enter('let e = await Promise.resolve(20); e + 1', /21/);
  await js.enter('++e * 2', /42/);
  await js.enter('console.error("bad", 1 + 1)', /bad 2undefined/);
  await page.keyboard.press('Control+l');
  await js.enter('Array(60).fill(7)', /59: 7/);
  await js.enter('Array(1005).fill(7)', /… 5 more/);
  await js.interrupt('for (;;) console.log(6 * 7)', '42');
  await js.shows(/Your definitions are gone\./);
  await js.enter('typeof A', /"undefined"/);
});

test('the shell keeps its folder and variables, and mkdir leaves a file alone', async ({
  page,
  openStory,
}) => {
  await openStory('programs--shell');
  const shell = consoleOf(page, '~/docs \\$');
  await shell.enter('cd docs; n=6', /n=6/);
  await shell.enter('mkdir guide.txt', /File exists/);
  await shell.enter('cat guide.txt | wc -w; echo $((n * 7))', /1042/);
  await shell.enter('while true; do :; done', /too many.*/);
});

test("a key skips the portfolio's intro, and a command can be clicked", async ({ page, openStory }) => {
  await page.clock.install();
  await openStory('programs--portfolio');
  await page.clock.pauseAt(Date.now() + 60_000);
  await expect(rowsOf(page)).not.toContainText('visitor@');
  await page.keyboard.press('Space');
  await page.clock.runFor(100);
  await expect(rowsOf(page)).toContainText(/everything else\s*visitor@portfolio \$/);
  await page.clock.resume();
  await rowsOf(page).getByText('contact').click();
  await expect(rowsOf(page)).toContainText('hello@example.com');
});

test("the agent's console: a question waits for a draft, an interrupt, folding and a reload", async ({
  page,
  openStory,
  storybook,
}) => {
  const rows = rowsOf(page);
  await openStory('programs--chat');
  await page.keyboard.type('<b>bold</b> <img src=x>\nrun the tests\ny y');
  await expect(page.locator('.termline-status')).toContainText('1 waiting');
  await expect(rows).toContainText('Run npm test?');
  await expect(page.locator('.answer').first()).toContainText('<b>bold</b> <img src=x>');
  await page.waitForTimeout(600);
  await page.keyboard.type(' y');
  await expect(rows).toContainText('❯ y y y');
  await expect(rows.locator('b, img, .tool')).toHaveCount(0);
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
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

  // This time the story's script may play.
  const stored = () => page.evaluate(() => ({ ...sessionStorage }));
  const before = await stored();
  await page.goto(`${storybook.url}/iframe.html?id=programs--chat`);
  await played(page);
  await expect(rows).toContainText(/Read parser.ts.*It splits at/s);
  expect(await stored()).toEqual(before);
});

test('the chat sends a large paste and an image whole, and edits a file only after its diff is approved', async ({
  page,
  openStory,
}) => {
  const rows = rowsOf(page);
  await page.setViewportSize({ width: 390, height: 640 });
  await openStory('programs--chat');
  await page.keyboard.type('Please look at this long log and this picture: ');
  await page.locator('textarea').evaluate((field) => {
    const [text, image] = [new DataTransfer(), new DataTransfer()];
    text.setData('text/plain', 'line\n'.repeat(3000));
    image.items.add(new File(['png'], 'shot.png', { type: 'image/png' }));
    for (const clipboardData of [text, image])
      field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(rows).toContainText('[Pasted 3000 lines][Image]');
  await page.screenshot({ path: 'test-results/stories/chat-chips.png' });
  await page.keyboard.press('Enter');
  await expect(rows).toContainText('I got 3000 line(s), 15063 characters and 1 image(s).');
  for (const [keys, reply] of [
    [['ArrowDown', 'Enter'], 'I have done nothing'],
    [['Enter'], 'Done.'],
  ]) {
    await expect(page.locator('.termline-status')).toContainText('for commands');
    await page.keyboard.type('fix it\n');
    await expect(rows).toContainText('> Yes');
    await expect(rows.locator('del').last()).toContainText("line.split(',')");
    await page.screenshot({ path: 'test-results/stories/chat-diff.png' });
    for (const key of keys) await page.keyboard.press(key);
    await expect(rows).toContainText(reply);
  }
});

test("no script adds to the visitor's stored history", async ({ page, storybook }) => {
  for (const story of [
    'your-own-input--search-box',
    'components-termscreen--playground&args=persistHistory:playground',
  ]) {
    await page.goto(`${storybook.url}/iframe.html?id=${story}`);
    await played(page);
    expect(await page.evaluate(() => [localStorage['search-box'], localStorage.playground])).toEqual([
      undefined,
      undefined,
    ]);
  }
  // The visitor's own lines are stored, so the control did survive in the address.
  await page.locator('textarea').pressSequentially('mine\n');
  await expect.poll(() => page.evaluate(() => localStorage.playground)).toContain('["mine"]');
});

test("the build log keeps the chosen lines in Storybook's address, through a reload", async ({
  page,
  storybook,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(`${storybook.url}/?path=/story/programs--build-log`);
  await played(page);
  const row = previewOf(page).locator('.termline-row', { hasText: 'expected 24.90' });
  await row.click({ position: { x: 12, y: 8 } });
  await expect(page).toHaveURL(/#L\d+$/);
  const address = page.url();
  const chosen = await row.evaluate(({ outerHTML }) => /data-(selected|chosen)/.exec(outerHTML)[0]);
  await page.reload();
  await played(page);
  await expect(row).toHaveAttribute(chosen);
  await expect(row).toBeInViewport();
  expect(page.url()).toBe(address);
});

test('the small examples handle Ctrl-c, Ctrl-d and capital letters', async ({ page, openStory }) => {
  await openStory('output--sequences-and-decorations');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Control+c');
  await page.keyboard.type('again\n');
  await expect(rowsOf(page)).toContainText(/again.*Copied 12 files\.\$/);
  await expect(rowsOf(page).getByText('Copied')).toHaveCount(1);

  for (const id of ['basics--drop-in', 'editing--login']) {
    await openStory(id);
    if (id === 'basics--drop-in') await page.keyboard.type('hi\n');
    await expect(rowsOf(page)).toContainText(/asking\? |login: /);
    await page.keyboard.press('Control+d');
    await page.keyboard.type('next');
    await expect(rowsOf(page)).toContainText(/(\$|login:) next/);
    await expect(rowsOf(page)).not.toContainText('null');
  }

  await openStory('programs--form');
  await page.keyboard.type('app\n\nMIT\nY');
  await expect(rowsOf(page)).toContainText('Created app:3000');
});

test('a long address in the composer stays on the screen of a phone', async ({ page, openStory }) => {
  await page.setViewportSize({ width: 390, height: 640 });
  await openStory('your-own-input--chat-composer');
  await page.keyboard.insertText(`https://example.com/${'a'.repeat(120)}`);
  await page.keyboard.press('Enter');
  await expect(page.locator('p', { hasText: 'example.com' })).toBeInViewport({ ratio: 1 });
});
