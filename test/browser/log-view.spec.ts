import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { serve } from '../serve.js';
import { expect, isolated, load, loadRendered, numbered, test, violations } from './fixtures.js';

const group = (name, from, to) => `::group::${name}\n${numbered(from, to)}::endgroup::\n`;
/** `row n.` is line n + 2 in Install, n + 4 in Build, and n + 5 after that. */
const LOG = `${group('Install', 0, 100)}${group('Build', 100, 200)}${numbered(200, 300)}`;

/** Shows a `LogView` with these props and those of earlier calls. */
const show = (page, props) =>
  page.evaluate((given) => {
    window.chosen ??= [];
    window.handle ??= React.createRef();
    window.props = {
      rows: 12,
      viewRef: handle,
      onSelectedLinesChange: (lines) => chosen.push(lines),
      ...window.props,
      ...given,
    };
    render(h(kit.LogView, window.props));
    return view.frame();
  }, props);
const header = (page, name) => page.getByRole('button', { name, exact: true });
const yOf = async (person, text) => Math.round((await person.find(text)).y);
async function clickNumber(page, number, modifiers = []) {
  await page.locator(`[data-line="${number}"]`).click({ position: { x: 10, y: 8 }, modifiers });
}

test('a header folds by mouse and by keyboard, and stays where it is', async ({ person, page }) => {
  await show(page, { text: LOG });
  await person.inView('row 299.');
  await page.evaluate(() => handle.current.scrollToTop());
  const y = await yOf(person, 'Build');
  await header(page, 'Build').click();
  await person.inView('row 100.');
  expect(await yOf(person, 'Build')).toBe(y);
  await header(page, 'Install').focus();
  await person.press('Enter');
  await person.inView('row 0.');
  await expect(header(page, 'Install')).toBeFocused();
  await person.press('Space');
  await expect(header(page, 'Install')).toHaveAttribute('aria-expanded', 'false');
});

test("a section's header stays in view while its lines scroll, and closes it from there", async ({
  person,
  page,
}) => {
  await show(page, { text: LOG });
  await page.evaluate(() => handle.current.scrollToLine(170));
  await person.inView('row 167.');
  const box = await page.locator('.termline-scroller').boundingBox();
  expect((await header(page, 'Build').boundingBox()).y).toBe(box.y);
  expect(await yOf(person, 'row 167.')).toBeGreaterThan(box.y + 19);
  await page.mouse.click(box.x + 200, box.y + 8);
  await person.inView('row 200.');
  expect((await header(page, 'Build').boundingBox()).y).toBe(box.y);
});

test('the gutter and the keys choose lines, and no number is copied', async ({ person, page }) => {
  await show(page, { text: LOG });
  await clickNumber(page, 300);
  await clickNumber(page, 297, ['Shift']);
  await expect(page.locator('[data-selected]')).toHaveCount(4);
  await person.press('j', 'Shift+J', 'Shift+J', 'Escape');
  expect(await page.evaluate(() => chosen)).toEqual([
    [300, 300],
    [297, 300],
    [298, 298],
    [298, 299],
    [298, 300],
    null,
  ]);
  await person.drag('row 297.', 'row 298.');
  expect(await person.copy()).toBe('row 297.\nrow 298.');
});

test('selected lines are opened and scrolled to when they come, and stay in view', async ({
  person,
  page,
}) => {
  await show(page, { text: '', selectedLines: [154, 155] });
  await show(page, { text: LOG.slice(0, LOG.indexOf('row 151.')) });
  await show(page, { text: LOG });
  await person.inView('row 150.');
  await expect(page.locator('[data-selected]')).toHaveText(['row 150.', 'row 151.']);
  await clickNumber(page, 156);
  await expect(page.locator('[data-selected]')).toHaveText(['row 150.', 'row 151.']);
});

test("a text that grows leaves the reader's place and selection", async ({ person, page }) => {
  await show(page, { text: numbered(0, 100) });
  await page.evaluate(() => view.scrollTo(19 * 40));
  await person.drag('row 42.', 'row 43.');
  const y = await yOf(person, 'row 42.');
  await show(page, { text: numbered(0, 2000) });
  expect([await yOf(person, 'row 42.'), await person.copy()]).toEqual([y, 'row 42.\nrow 43.']);
});

test('without wrap, lines scroll sideways under the gutter, and the top line stays', async ({
  person,
  page,
}) => {
  await show(page, { text: numbered(0, 300).replaceAll('\n', `${' long'.repeat(40)} end\n`) });
  await page.evaluate(() => handle.current.scrollToLine(100));
  const y = await yOf(person, 'row 100.');
  await show(page, { wrap: false });
  expect([await yOf(person, 'row 100.'), await yOf(person, 'row 101.')]).toEqual([y, y + 19]);
  await page.evaluate(() => view.scroller().scrollTo(9999, view.scroller().scrollTop));
  const { x } = await page.locator('.termline-scroller').boundingBox();
  await page.mouse.click(x + 10, y);
  expect(await page.evaluate(() => [chosen, view.scroller().scrollLeft > 500])).toEqual([[[101, 101]], true]);
  await show(page, { wrap: true });
  expect(await yOf(person, 'row 100.')).toBe(y);
});

test('the find bar opens closed sections, filters, and names a bad pattern', async ({ person, page }) => {
  await show(page, { text: LOG });
  await header(page, 'Find').click();
  await person.type('ROW 15');
  await expect(page.getByRole('status')).toHaveText('1 of 11');
  await person.inView('row 15.');
  await header(page, 'Only matching lines').click();
  await expect(page.locator('[data-line]')).toHaveCount(11);
  await expect(page.locator('[data-line="154"]')).toHaveText('row 150.');
  await header(page, 'Match case').click();
  await expect(page.getByRole('status')).toHaveText('0 of 0');
  await header(page, 'Regular expression').click();
  await page.getByRole('textbox', { name: 'Find' }).fill('row (');
  await expect(page.getByRole('alert')).toContainText('Invalid regular expression');
  await page.getByRole('textbox', { name: 'Find' }).fill('^row .0\\.');
  await expect(page.locator('[data-line]')).toHaveCount(9);
  await person.press('Escape');
  await expect(header(page, 'Install')).toBeAttached();
});

test('Space turns a page, and keys that mean nothing leave the place', async ({ person, page }) => {
  await show(page, { text: numbered(0, 300) });
  await page.evaluate(() => [handle.current.focus(), handle.current.scrollToTop()]);
  await person.press('x', 'Backspace', 'Enter', 'Shift+ArrowDown', 'Delete', 'Control+z');
  await page.waitForTimeout(300);
  await person.inView('row 0.');
  await person.press('Space', 'Space');
  await person.inView('row 22.');
  await person.press('Shift+Space');
  await person.inView('row 11.');
});

test('a filter that nothing matches says so', async ({ person, page }) => {
  await show(page, { text: LOG, filter: 'absent' });
  await expect(page.getByText('No line matches')).toBeVisible();
  await show(page, { filter: 'row 7.' });
  await person.inView('row 7.');
  await expect(page.getByText('No line matches')).toBeHidden();
});

test('taking a filter away shows the chosen or the found line in its context', async ({ person, page }) => {
  await show(page, { text: LOG, filter: '5.' });
  await page.evaluate(() => handle.current.scrollToTop());
  await clickNumber(page, 47);
  await show(page, { filter: undefined });
  for (const row of [44, 45, 46]) await person.inView(`row ${row}.`);
  await header(page, 'Find').click();
  await person.type('row 150');
  await header(page, 'Only matching lines').click();
  await expect(page.locator('[data-line]')).toHaveCount(1);
  await header(page, 'Only matching lines').click();
  for (const row of [149, 150, 151]) await person.inView(`row ${row}.`);
});

test('folding the running step with the end in view goes on following', async ({ person, page }) => {
  const text = `${numbered(0, 50)}::group::Step\n${numbered(50, 53)}`;
  await show(page, { text });
  await header(page, 'Step').click();
  await show(page, { text: `${text}::endgroup::\n${numbered(53, 90)}` });
  await person.inView('row 89.');
});

test('chosen lines are copied, and are not marked in another log', async ({ person, page }) => {
  await page.evaluate(() => {
    window.props = { load: (src) => new Response(`${src} 1\n${src} 2\n${src} 3\n${src} 4\n${src} 5\n`) };
  });
  await show(page, { src: 'a' });
  await clickNumber(page, 2);
  await clickNumber(page, 4, ['Shift']);
  expect(await person.copy()).toBe('a 2\na 3\na 4');
  await show(page, { src: 'b' });
  await person.inView('b 5');
  await expect(page.locator('[data-selected]')).toHaveCount(0);
});

test('startAt="error" goes to the first error when it comes, and the bar steps on', async ({
  person,
  page,
}) => {
  await show(page, { text: numbered(0, 50), startAt: 'error' });
  await person.inView('row 49.');
  await show(page, { text: `${numbered(0, 50)}::error::first\n${LOG}::error::second\n${LOG}` });
  await person.inView('Error: first');
  await header(page, 'Next error').click();
  await person.inView('Error: second');
  await expect(page.getByText('2 of 2 errors')).toBeVisible();
});

isolated('hydrating moves neither the lines nor what is under them', async ({ person, page }) => {
  const props = { text: numbered(0, 5000), rows: 12 };
  await loadRendered(page, renderToString(createElement((await import('react-termline')).LogView, props)));
  const places = () =>
    page.evaluate(() => {
      const root = document.querySelector('.termline-log');
      const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      while (texts.nextNode() && !texts.currentNode.data.includes('row 4995.'));
      const range = new Range();
      range.setStart(texts.currentNode, texts.currentNode.data.indexOf('row 4995.'));
      range.setEnd(texts.currentNode, range.startOffset + 1);
      const { x, y } = range.getBoundingClientRect();
      return [x, y, root.offsetHeight].map(Math.round);
    });
  const before = await places();
  await page.evaluate(
    (given) => void hydrateRoot(document.getElementById('root'), h(kit.LogView, given)),
    props,
  );
  await expect(header(page, 'Find')).toBeVisible();
  await person.inView('row 4999.');
  expect(await places()).toEqual(before);
});

test('a closed section is not read out whole', async ({ person, page }) => {
  await show(page, { text: `${group('Install', 0, 1000)}done\n` });
  await person.inView('done');
  const said = page.locator('.termline-announcer > *');
  await expect(said.last()).toHaveText('done');
  expect(await said.count()).toBeLessThanOrEqual(20);
});

isolated(
  'a large log shows its first lines, and how much has come, before its end',
  async ({ person, page }) => {
    const part = numbered(0, 200_000);
    let finish;
    const server = await serve((_, response) => {
      response
        .writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Content-Length': part.length + 4 })
        .write(part);
      finish = () => response.end('last');
    });
    await page.goto(process.env.LAX_PAGE_URL);
    await page.waitForFunction(() => window.mount);
    await show(page, { src: server.url, autoFocus: true });
    await expect(page.getByText('Loading: 2.3 of 2.3 MB')).toBeVisible();
    await person.inView('row 0.');
    finish();
    await expect(page.getByText('Loading')).toBeHidden();
    await person.press('End');
    await expect(page.locator('[data-line="200001"]')).toHaveText('last');
    server.close();
  },
);

for (const host of ['shadow', 'iframe']) {
  test(`it brings its rules into a ${host}`, async ({ person, page }) => {
    await load(page, host);
    await show(page, { text: 'one' });
    await person
      .sees(() => getComputedStyle(view.scope().querySelector('[data-line]'), '::before').content)
      .toBe('"1"');
  });
}

for (const [theme, width] of [
  ['dark', 900],
  ['light', 900],
  ['dark', 360],
  ['light', 360],
]) {
  isolated(`it passes axe and fits: ${theme}, ${width} pixels`, async ({ person, page }, info) => {
    await page.setViewportSize({ width, height: 700 });
    const text = `${group('Install', 0, 3)}section_start:1:a\r\x1b[0K\x1b[1;36mTest at http://a.test/ with a title that is rather long\x1b[m\n\x1b[32mok\x1b[m 日本語 \x1b[90m3 ms\x1b[m\n##[warning]slow\n##[error]failed\nsection_end:75:a\r\x1b[0K\nsee http://a.test/\n`;
    await show(page, { text, theme, selectedLines: [7, 7], autoFocus: true });
    expect(await violations(page)).toEqual([]);
    await person.press('Control+f');
    await person.type('sl');
    await expect(page.getByRole('status')).toHaveText('1 of 1');
    await page.screenshot({ path: info.outputPath('look.png') });
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}

isolated.describe('on a small phone', () => {
  isolated.use({ hasTouch: true, isMobile: true, viewport: { width: 340, height: 600 } });

  isolated(
    'the bar takes one row, and hidden times leave the columns to the text',
    async ({ person, page }) => {
      const text = `${LOG}::error::failed at the end\n`.replace(/^(?=.)/gm, '2024-05-14T11:19:20.0000000Z ');
      await show(page, { text: text.repeat(12) });
      await person.inView('failed at');
      await expect(page.getByText('12 errors')).toBeVisible();
      await header(page, 'Previous error').tap();
      await header(page, 'Timestamps').tap();
      await expect(page.locator('[data-level]')).toHaveText('Error: failed at the end');
      expect((await page.locator('.termline-log-bar').boundingBox()).height).toBeLessThan(40);
      await expect(header(page, 'Find')).toBeInViewport({ ratio: 1 });
    },
  );

  isolated('the find bar takes one row, in letters that no phone zooms in on', async ({ person, page }) => {
    await show(page, { text: LOG });
    await header(page, 'Find').tap();
    await person.type('row 29');
    await expect(page.getByRole('status')).toContainText('of 11');
    expect((await page.getByRole('search').boundingBox()).height).toBeLessThan(30);
    await expect(page.getByRole('textbox', { name: 'Find' })).toHaveCSS('font-size', '16px');
  });
});
