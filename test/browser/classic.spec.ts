// The classic scripts, from the packed package, on plain pages.
import { test as base } from '@playwright/test';
import { expect, withoutErrors } from './fixtures.js';

const test = base.extend({
  visit: ({ page }, use) =>
    withoutErrors(page, () => use((name) => page.goto(`${process.env.CLASSIC_URL}/${name}.html`))),
});

const entered = (page) => expect.poll(() => page.evaluate(() => lines));
const rowText = (page, row) => expect(page.locator('.termline-row').nth(row));

test('the script defines the globals of termlib.js, and no others', async ({ page, visit }) => {
  await visit('termlib');
  const added = await page.evaluate(() => {
    const blank = document.body.appendChild(document.createElement('iframe')).contentWindow;
    return Object.keys(window).filter((name) => !(name in blank));
  });
  expect(added.sort().join(' ')).toBe(
    '0 TermGlobals Terminal TerminalDefaults lines start termDefaultHandler termDomKeyRef termKey',
  );
});

test("the page's classes decide the look", async ({ page, visit }, info) => {
  await visit('termlib');
  await page.evaluate(() => {
    start({ frameWidth: 0 });
    term.newLine();
    term.type(`${'-'.repeat(79)}|`);
    term.type('Q', 2 * 256 + 1);
    term.write(' %+uunder%-u %+iitalic%-i %+sstruck%-s %c(@coral)coral%c() %+rreverse');
    term.prompt();
  });
  await rowText(page, 2).toHaveText(/\|$/);
  await page.screenshot({ path: info.outputPath('look.png') });
  const look = await page.evaluate(() => {
    const text = document.createRange();
    text.selectNodeContents(document.querySelectorAll('.termline-row')[2]);
    const screen = document.querySelector('.termline');
    const { color, outlineStyle, backgroundColor } = getComputedStyle(screen);
    const spare = term.getDimensions().width - text.getBoundingClientRect().width;
    return {
      spare: Math.round(spare),
      height: term.getDimensions().height,
      color,
      outlineStyle,
      backgroundColor,
    };
  });
  expect(look).toEqual({
    spare: 4,
    height: 8 * 15 + 4,
    color: 'rgb(51, 208, 17)',
    outlineStyle: 'none',
    backgroundColor: 'rgb(0, 32, 64)',
  });
  const letter = page.getByText('Q', { exact: true }).locator('..');
  await expect(letter).toHaveCSS('background-color', 'rgb(255, 0, 0)');
  await expect(letter).toHaveCSS('color', 'rgb(17, 17, 17)');
  await page.evaluate(() => term.setTextColor('#ff9900'));
  await rowText(page, 2).toHaveCSS('color', 'rgb(255, 153, 0)');
  await expect(page.getByText('reverse', { exact: true }).locator('..')).toHaveCSS(
    'background-color',
    'rgb(255, 153, 0)',
  );
});

test('the cursor is a reversed cell, which blinks and leaves nothing behind', async ({ page, visit }) => {
  await visit('termlib');
  await page.evaluate(() => start({ greeting: '' }));
  await page.keyboard.type('abc');
  await page.keyboard.press('ArrowLeft');
  await expect(page.locator('.termReverse')).toHaveText(['c']);
  await page.evaluate(() => Object.assign(term, { crsrBlinkMode: true, blinkDelay: 150 }).cursorOn());
  for (const count of [0, 1])
    await page.waitForFunction(
      (wanted) => document.querySelectorAll('.termReverse').length === wanted,
      count,
    );
  await page.evaluate(() => term.cursorOff());
  await expect(page.locator('.termReverse')).toHaveCount(0);
});

test('the terminal gets the keys that nothing else wants', async ({ page, visit }) => {
  const { keyboard, mouse } = page;
  await visit('termlib');
  await page.click('#open');
  await page.click('#field');
  await keyboard.type('mine');
  await mouse.click(800, 600);
  await keyboard.type('a b\n');
  await page.click('#insert');
  await keyboard.press('Enter');
  await mouse.click(800, 600);
  await keyboard.press('ArrowUp');
  await keyboard.type('!\n');
  await entered(page).toEqual(['a b', 'help', 'help!']);
  await expect(page.locator('#field')).toHaveValue('mine');

  // A button that is reached by keyboard keeps its Enter.
  await page.click('#field');
  await keyboard.press('Shift+Tab');
  await keyboard.press('Enter');
  await rowText(page, 4).toHaveText(/^> help *$/);
  await page.evaluate(() => Object.assign(TermGlobals, { keylock: true }) && 0);
  await keyboard.type('x');
  await expect(page.locator('#insert')).toBeFocused();
});

test('an Algobit page runs', async ({ page, visit }) => {
  await visit('algobit');
  await page.click('textarea');
  await page.keyboard.type('abc\n');
  await expect(page.locator('textarea')).toHaveValue('$ abc\n3 characters\n$ ');
  expect(await page.evaluate(() => Algobit.Other)).toBe(true);
});

test("the font class may set the kit's properties for colour and font", async ({ page, visit }) => {
  await visit('termlib');
  await page.addStyleTag({ content: '.own { --termline-foreground: #f00; --termline-font-family: serif }' });
  await page.evaluate(() => start({ fontClass: 'own' }));
  await rowText(page, 0).toHaveCSS('color', 'rgb(255, 0, 0)');
  await rowText(page, 0).toHaveCSS('font-family', 'serif');
  await page.evaluate(() => {
    term.conf.fontClass = 'none';
    term.rebuild();
    document.body.style.setProperty('--termline-foreground', '#00f');
  });
  await rowText(page, 0).toHaveCSS('color', 'rgb(0, 0, 255)');
});
