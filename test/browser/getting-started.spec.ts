import { expect, isolated, load, test } from './fixtures.js';

/** An output screen, a one-line view under it, and a button that asks a question. */
const openApp = (page) =>
  page.evaluate(() => {
    window.answers = [];
    window.t = kit.createTerminal({
      prompt: '$ ',
      whileBusy: 'edit',
      complete: () => ['alpha', 'alpine'],
      onLine: () => new Promise(() => {}),
    });
    async function ask() {
      const answer = t.gets('Name? ', { foreground: true });
      t.focus();
      answers.push(await answer);
    }
    render([
      h(kit.TermScreen, { key: 1, terminal: t, variant: 'output', rows: 8 }),
      h(kit.ReadLineTextarea, { key: 2, terminal: t, variant: 'line', autoFocus: true }),
      h('button', { key: 3, id: 'ask', onClick: ask }, 'Ask'),
      h('input', { key: 4, onKeyDown: (event) => event.key === 'Enter' && ask() }),
    ]);
  });

test('an output screen shows the log and the status, and the line view shows the rest', async ({
  person,
  page,
}) => {
  await openApp(page);
  await page.evaluate(() => {
    t.setStatus('ready');
    kit.progress(t, { label: 'Working' });
  });
  await person.type('one\ntwo\nalp');
  await person.press('Tab');
  await expect(page.locator('.termline-notes')).toHaveText(/Working.*\$ two.*alpha +alpine/s);
  await expect(page.locator('[data-variant=line]')).toHaveValue('$ alp');
  await expect(page.locator('.termline-status')).toHaveText('ready');
  await person.hasText('$ one');
  await expect(page.locator('.termline-cursor')).toHaveCount(0);
});

test('no part of a prompt is drawn twice, or not at all', async ({ person, page }) => {
  await openApp(page);
  await page.evaluate(() => void t.gets('1) tea\n2) coffee\nWhich? ', { foreground: true }));
  await person.hasText('1) tea\n2) coffee');
  await expect(page.locator('[data-variant=line]')).toHaveValue('Which? ');
  await person.type('1\n');
  await page.evaluate(() => void t.foreground((own) => own.print('Sugar? ') ?? own.gets()));
  await person.type('no');
  await person.hasText('1) tea\n2) coffee\nWhich? 1\nSugar?');
  await expect(page.locator('[data-variant=line]')).toHaveValue('no');
});

for (const [name, selector, act] of [
  ['held', '#ask', ({ keyboard }) => keyboard.down('Enter').then(() => keyboard.down('Enter'))],
  ['doubled', '#ask', ({ keyboard }) => keyboard.press('Enter').then(() => keyboard.press('Enter'))],
  ['handled at keydown', 'input', ({ keyboard }) => keyboard.press('Enter')],
]) {
  test(`an Enter that is ${name} on a control that calls focus() does not answer its question`, async ({
    person,
    page,
  }) => {
    await openApp(page);
    await page.locator(selector).focus();
    await act(page);
    await page.keyboard.up('Enter');
    await person.type('Ada\n');
    await person.sees(() => answers).toEqual(['Ada']);
  });
}

test('after a click on that control, Enter answers at once', async ({ person, page }) => {
  await openApp(page);
  await page.click('#ask');
  await person.press('Enter');
  await person.sees(() => answers).toEqual(['']);
});

isolated('views without the stylesheet log one error, but not while it is loading', async ({ page }) => {
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await load(page);
  let arrive;
  const css = new Promise((resolve) => {
    arrive = resolve;
  });
  await page.route('**/slow.css', async (route) =>
    route.fulfill({ contentType: 'text/css', body: await css }),
  );
  await page.evaluate(() => {
    for (const link of document.querySelectorAll('link[rel=stylesheet]')) link.remove();
    document.head.append(
      Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/slow.css' }),
    );
    render([h(kit.TermScreen, { key: 1 }), h(kit.ReadLineTextarea, { key: 2 })]);
  });
  await page.waitForTimeout(1500);
  expect(errors).toEqual([]);
  arrive('body { margin: 0 }');
  await expect.poll(() => errors.length).toBe(1);
  await page.waitForTimeout(500);
  expect(errors).toEqual([expect.stringContaining("import 'react-termline/styles.css';")]);
});
