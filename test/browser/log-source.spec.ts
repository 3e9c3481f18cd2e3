// A `LogView` on real servers, with the docs' own ways to load.
import { expect, test } from '@playwright/test';
import { exampleScript } from '../doc-example.js';
import { serve } from '../serve.js';
import { numbered } from './fixtures.js';

const OPEN = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Headers': 'Authorization, Range',
  'Access-Control-Expose-Headers': '*',
};
let server;
test.afterEach(() => server.close());

/** Shows the log of a server that answers with `answer`. `props` is an expression, which may use the docs' `ways`. */
async function view(page, answer, props = '{}') {
  server = await serve((request, response) => {
    response.setHeaders(new Map(Object.entries(OPEN)));
    if (request.method === 'OPTIONS') response.end();
    else answer(request, response);
  });
  await page.goto(process.env.LAX_PAGE_URL);
  await page.waitForFunction(() => window.mount);
  await page.evaluate(`
    window.ways = ${exampleScript('guides/log-sources', 'byPolling')};
    window.handle = React.createRef();
    window.show = (path) => render(h(kit.LogView, { src: '${server.url}' + path, rows: 12, viewRef: handle, onError() {}, ...${props} }));
    show('/');
  `);
}

/** The server sends a backlog and stays open. Gives a function that sends more. */
async function viewLive(page, backlog, props) {
  const responses = [];
  await view(page, (_, response) => responses.push(response) && response.write(backlog), props);
  return (text) => responses.at(-1).write(text);
}

const lines = (page) => page.locator('[data-line]');
const button = (page, name) => page.getByRole('button', { name, exact: true });

test('a token goes in a header, and a refusal is named', async ({ page }) => {
  await view(
    page,
    ({ url, headers }, response) =>
      url === '/' && headers.authorization === 'Bearer abc'
        ? response.end('secret\n')
        : response.writeHead(403).end(),
    "{ load: ways.withToken('abc') }",
  );
  await expect(lines(page)).toHaveText(['secret']);
  await page.evaluate(() => show('/other'));
  await expect(page.getByRole('alert')).toContainText('403 Forbidden');
  await expect(lines(page)).toHaveCount(0);
});

test('server-sent events show as they come, and a new src or unmounting closes them', async ({ page }) => {
  const open = new Map();
  function answer({ url }, response) {
    open.set(
      response.on('close', () => open.delete(response)),
      url,
    );
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(`data: \x1b[32mof ${url}\n\n`);
  }
  const sendAll = (text) => [...open.keys()].map((response) => response.write(text));
  await view(page, answer, '{ load: ways.byEvents }');
  await expect(lines(page)).toHaveText(['of /']);
  sendAll('data: two\ndata: three\n\n');
  await expect(lines(page)).toHaveText(['of /', 'two', 'three']);
  await page.evaluate(() => show('/b'));
  await expect(lines(page)).toHaveText(['of /b']);
  await expect.poll(() => [...open.values()]).toEqual(['/b']);
  sendAll('event: end\ndata:\n\n');
  await expect.poll(() => open.size).toBe(0);
  await page.evaluate(() => show('/c'));
  await expect(lines(page)).toHaveText(['of /c']);
  await page.evaluate(() => render(null));
  await expect.poll(() => open.size).toBe(0);
});

test('polling with Range adds what is new, though a character is cut or the range is ignored', async ({
  page,
}) => {
  const log = Buffer.from('one\n日本語\nthree\n');
  const lengths = [5, 5, 9, log.length];
  function answer({ headers }, response) {
    const from = Number(/\d+/.exec(headers.range));
    // StrictMode asks twice at first.
    if (from && lengths.length > 1) lengths.shift();
    const part = log.subarray(0, lengths[0]);
    if (lengths.length === 1) response.writeHead(200, { 'Job-Done': '1' }).end(part);
    else if (from < part.length) response.writeHead(206).end(part.subarray(from));
    else response.writeHead(416).end('Out of range');
  }
  await view(page, answer, '{ load: ways.byPolling }');
  await expect(lines(page)).toHaveText(['one', '日本語', 'three'], { timeout: 8000 });
  await expect(page.getByText(/Loading|UTF-8/)).toBeHidden();
});

test('a cut connection keeps what came, and the button loads the log again, once', async ({ page }) => {
  let cut;
  let isMended = false;
  await view(page, (_, response) => {
    response.write('one\ntw');
    if (isMended) response.end('o\nthree\n');
    else cut = () => response.destroy();
  });
  await expect(lines(page)).toHaveText(['one', 'tw']);
  cut();
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await expect(lines(page)).toHaveText(['one', 'tw']);
  isMended = true;
  await button(page, 'Try again').press('Enter');
  await expect(lines(page)).toHaveText(['one', 'two', 'three']);
  await expect(page.getByRole('alert')).toBeHidden();
  expect(await page.evaluate(() => !!document.activeElement.closest('.termline-log'))).toBe(true);
});

for (const [name, props] of [
  ['startAt="end"', "{ startAt: 'end' }"],
  ['scrollToBottom() on mount', '{ viewRef: (given) => given?.scrollToBottom() }'],
]) {
  test(`a live log with a large backlog is followed after ${name}`, async ({ page }) => {
    const send = await viewLive(page, numbered(0, 200_000), props);
    await expect(lines(page).getByText('row 199999.')).toBeInViewport();
    await expect(page.getByText('Loading')).toBeHidden();
    send('more\n');
    await expect(lines(page).getByText('more')).toBeInViewport();
  });
}

test('startAt="top" stays there, and a button leads to the end of a log that grows', async ({ page }) => {
  const send = await viewLive(page, numbered(0, 5), "{ startAt: 'top' }");
  await expect(lines(page)).toHaveCount(5);
  await expect(button(page, 'Go to the end')).toBeHidden();
  send(numbered(5, 100));
  await expect(button(page, 'Go to the end')).toBeVisible();
  await expect(lines(page).getByText('row 0.')).toBeInViewport();
  await button(page, 'Go to the end').click();
  send('more\n');
  await expect(lines(page).getByText('more')).toBeInViewport();
  await expect(button(page, 'Go to the end')).toBeHidden();
});
