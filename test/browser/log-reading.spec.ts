// A LogView while someone reads it: text that changes, errors under a filter, and copying chosen lines.
import { expect, isolated, numbered, test } from './fixtures.js';

/** Shows a `LogView` with these props and those of earlier calls. */
const show = (page, props) =>
  page.evaluate((given) => {
    window.handle ??= React.createRef();
    window.follows ??= [];
    const onFollowChange = (isFollowing) => follows.push(isFollowing);
    window.props = { rows: 12, viewRef: handle, onFollowChange, ...window.props, ...given };
    render(h(kit.LogView, window.props));
    return view.frame();
  }, props);
const yOf = async (person, text) => (await person.find(text))?.y;
const button = (page, name) => page.getByRole('button', { name, exact: true });
const NUMBER = { position: { x: 10, y: 8 } };

test.describe('when the text changes', () => {
  const TEXT = `${numbered(100, 400)}10%`;
  const CHANGES = {
    'gains lines at its start': numbered(0, 100) + TEXT,
    'slides forward': numbered(150, 450),
    'changes its last line': `${numbered(100, 400)}20%`,
    'changes above and in view': TEXT.replace('row 120.\n', '').replace('row 250.', 'changed'),
    'becomes megabytes long': numbered(1000, 120_000) + TEXT,
  };
  for (const [name, text] of Object.entries(CHANGES))
    test(`the reader's line stays put if it ${name}`, async ({ person, page }) => {
      await show(page, { text: TEXT });
      await page.evaluate(() => view.scrollTo(19 * 150 + 7));
      const y = await yOf(person, 'row 255.');
      await show(page, { text });
      await expect(page.getByText('Loading')).toBeHidden();
      await expect.poll(() => yOf(person, 'row 255.')).toBe(y);
      expect(await page.evaluate(() => follows)).toEqual([false]);
    });

  test('the reader stays at the same one of many equal lines, and sections stay as they were', async ({
    person,
    page,
  }) => {
    const step = (at) => `::group::Step ${at}\n${'same\n'.repeat(20)}::endgroup::\n`;
    const steps = (from) => Array.from({ length: 60 - from }, (_, at) => step(from + at)).join('');
    await show(page, { text: steps(10), startAt: 'top' });
    await button(page, 'Step 12').click();
    await page.evaluate(() => view.scrollTo(19 * 16));
    const y = await yOf(person, 'Step 14');
    await show(page, { text: steps(0) });
    expect(await yOf(person, 'Step 14')).toBe(y);
  });

  test('a reader whose lines have slid out is at the top, and another log opens at its end', async ({
    person,
    page,
  }) => {
    await show(page, { text: TEXT });
    await page.evaluate(() => view.scrollTo(19 * 20));
    await show(page, { text: numbered(200, 500) });
    await person.inView('row 200.');
    await show(page, { text: numbered(1000, 1300) });
    await person.inView('row 1299.');
  });

  test('with startAt, another build that shares some lines opens there', async ({ person, page }) => {
    const build = (name) => `${name}\n${name}\n${name}\n${numbered(0, 100)}`;
    await show(page, { text: build('first'), startAt: 'top' });
    await page.evaluate(() => view.scrollTo(19 * 50));
    await show(page, { text: build('second') });
    await person.inView('second');
  });

  test('older lines that are loaded on scrolling up leave the wheel to move row by row', async ({
    person,
    page,
  }) => {
    await page.evaluate(
      (parts) => {
        function PagedLog() {
          const [count, setCount] = React.useState(1);
          const onScroll = ({ currentTarget }) => currentTarget.scrollTop < 200 && setCount(count + 1);
          return h(kit.LogView, { text: parts.slice(-count).join(''), rows: 12, startAt: 'end', onScroll });
        }
        render(h(PagedLog));
      },
      [0, 40, 80, 120].map((from) => numbered(from, from + 40)),
    );
    await person.inView('row 159.');
    await page.mouse.move(300, 250);
    for (let top = 138; top > 0; top -= 10) {
      await page.mouse.wheel(0, -190);
      await person.sees(() => view.numbersInView()[0]).toBe(top);
      await page.evaluate(() => view.frame());
    }
  });

  test('a reader at the end goes on following', async ({ person, page }) => {
    await show(page, { text: TEXT, startAt: 'top' });
    await page.evaluate(() => handle.current.scrollToBottom());
    await show(page, { text: numbered(150, 450) });
    await person.inView('row 449.');
  });
});

test("Next error shows an error that the filter hides, and the filter's matches are highlighted", async ({
  person,
  page,
}) => {
  const text = `${numbered(0, 100)}::error::first\n${numbered(100, 200)}::error::second\n${numbered(200, 300)}`;
  await show(page, { text, filter: 'ROW' });
  await expect(page.locator('.termline-match').first()).toHaveText('row');
  await button(page, 'Next error').click();
  await person.inView('Error: first');
  await button(page, 'Next error').click();
  await person.inView('Error: second');
  await show(page, { filter: /29\d/ });
  await expect(page.locator('.termline-match')).toHaveText(Array.from({ length: 10 }, (_, at) => `29${at}`));
  await expect(page.locator('[data-level=error]')).toHaveCount(0);
});

const TIMED = numbered(0, 8).replace(/^row/gm, '2026-01-02T03:04:05Z row');

test('chosen lines are copied while a button of the bar has focus', async ({ person, page }) => {
  await show(page, { text: TIMED });
  await page.locator('[data-line="2"]').click(NUMBER);
  await page.locator('[data-line="3"]').click({ ...NUMBER, modifiers: ['Shift'] });
  await button(page, 'Timestamps').click();
  expect(await person.copy()).toBe('row 1.\nrow 2.');
  await expect(button(page, 'Copy the lines')).toBeHidden();
  await person.press('Control+f');
  await person.type('query');
  await person.press('Control+a');
  expect(await person.copy()).toBe('query');
});

isolated.describe('on a phone', () => {
  isolated.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 600 } });
  isolated('two taps choose a range, and a button copies it', async ({ person, page }) => {
    const text = `${TIMED}::error file=日本.ts,line=3::one%0A%0Atwo\n`;
    await show(page, { text, timestamps: false });
    await expect(button(page, 'Copy the lines')).toBeHidden();
    const tap = (number) => page.locator(`[data-line="${number}"]`).tap(NUMBER);
    await tap(4);
    await tap(2);
    await button(page, 'Copy the lines').tap();
    await expect(button(page, 'Copied')).toBeVisible();
    expect(await person.copied()).toBe('row 1.\nrow 2.\nrow 3.');
    await tap(6);
    await expect(page.locator('[data-selected]')).toHaveText(['row 5.']);
    await tap(6);
    await expect(page.locator('[data-selected]')).toHaveCount(0);
  });
});
