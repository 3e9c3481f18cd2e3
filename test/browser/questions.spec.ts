import { expect, isolated, test, violations } from './fixtures.js';

const VIEWS = [
  ['TermScreen', {}],
  ['ReadLineTextarea', {}],
  ['ReadLineTextarea', { variant: 'line' }],
];

/** Starts a handler that asks for permission when the page calls `ask()`. */
async function start(page, name, props, options = {}) {
  await page.evaluate(
    ([component, given, more]) => {
      window.answers = [];
      window.t = kit.createTerminal({
        prompt: '$ ',
        whileBusy: 'edit',
        complete: (word) => (word.startsWith('@') ? ['@one.ts', '@other.ts'] : []),
        async onLine(line, { terminal }) {
          if (line !== 'go') return;
          await new Promise((resolve) => Object.assign(window, { ask: resolve }));
          answers.push(
            await kit.select(terminal, 'Run the command rm -rf build/cache/everything?', ['Yes', 'No']),
          );
        },
        ...more,
      });
      const menu = h(kit.CompletionMenu, { whileTyping: true });
      render(h(kit[component], { terminal: t, cols: 36, rows: 10, autoFocus: true, ...given }, menu));
      t.submit('go');
    },
    [name, props, options],
  );
}
const questionIs = (person, state) => person.sees(() => t.store.getState().question).toBe(state);

/** The middle of some text, in the view or in the notes under a one-line view. */
const pointOf = (page, wanted) =>
  page.evaluate((text) => {
    const note = [...document.querySelectorAll('.termline-notes > *')].find((span) =>
      span.textContent.includes(text),
    );
    if (!note) return view.find(text, 1);
    const { left, top, height } = [...note.getClientRects()].find(({ width }) => width);
    return { x: left + 12, y: top + height / 2 };
  }, wanted);

for (const [name, props] of VIEWS) {
  const title = `${name} ${props.variant ?? ''}`.trim();

  for (const delay of [10, 150, 650]) {
    test(`${title}: a draft at ${delay} ms a key never answers a question`, async ({ person, page }) => {
      await start(page, name, props);
      await page.keyboard.type('do', { delay });
      await page.evaluate(() => ask());
      await page.keyboard.type(' not', { delay });
      await person.hasLine('do not|');
      await page.waitForTimeout(600);
      await person.press('Enter');
      await person.sees(() => [answers, t.store.getState().queued]).toEqual([[], ['do not']]);
      await person.press('Shift+Tab', 'ArrowDown', 'Enter');
      await person.sees(() => answers).toEqual(['No']);
    });
  }

  test(`${title}: an open menu keeps its keys when a question arrives`, async ({ person, page }) => {
    await start(page, name, props);
    await person.type('see @o');
    await expect(page.getByRole('option')).toHaveCount(2);
    await page.evaluate(() => ask());
    await questionIs(person, 'waiting');
    await person.press('Shift+Tab', 'Enter');
    await person.hasLine('see @other.ts |');
    await person.type('@');
    await expect(page.getByRole('option')).toHaveCount(2);
    await person.press('Escape', 'Shift+Tab');
    await questionIs(person, 'active');
    expect(await violations(page, '#root')).toEqual([]);
    await person.press('Enter');
    await person.hasLine('see @other.ts @|');
    await person.sees(() => answers).toEqual(['Yes']);
  });

  isolated.describe(`${title} on a phone`, () => {
    isolated.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } });
    isolated('a tap moves between the draft and the question', async ({ person, page }, { outputDir }) => {
      const tap = async (text) => {
        const { x, y } = await pointOf(page, text);
        await page.touchscreen.tap(x, y);
        // A second tap any sooner would be a double tap.
        await page.waitForTimeout(550);
      };
      await start(page, name, props);
      await person.compose('draft');
      await page.evaluate(() => ask());
      await questionIs(person, 'waiting');
      await person.commit('draft');
      await page.screenshot({ path: `${outputDir}/waiting.png` });
      await tap('Yes');
      await questionIs(person, 'active');
      await page.screenshot({ path: `${outputDir}/active.png` });
      await tap('$ draft');
      await questionIs(person, 'waiting');
      await person.commit('!');
      await tap('Press Shift');
      await tap('No');
      await person.sees(() => answers).toEqual(['No']);
      await person.hasLine('draft!|');
    });
  });
}

isolated("with 'wait', a question is dim and has no cursor until it listens", async ({ person, page }) => {
  await start(page, 'TermScreen', {}, { whileBusy: 'wait' });
  const look = () =>
    page.evaluate(async () => {
      await view.frame();
      const spans = [...document.querySelectorAll('.termline-row span')];
      const isDim = spans.some(
        (span) => /Run/.test(span.textContent) && /\/ 0\./.test(getComputedStyle(span).color),
      );
      return { isDim, hasCursor: !!document.querySelector('.termline-cursor') };
    });
  await page.clock.setFixedTime(1_000_000);
  await person.type('x');
  await page.evaluate(() => ask());
  await expect.poll(look).toEqual({ isDim: true, hasCursor: false });
  await page.clock.setSystemTime(Date.now());
  await expect.poll(look).toEqual({ isDim: false, hasCursor: true });
});
