// Pictures made of blocks and spaces, with a colour or two in every cell.
import { colorsAt, expect, isolated as test } from './fixtures.js';

const [COLS, ROWS] = [39, 4];
const BACKGROUND = [0, 0, 40];
const colorAt = (col, half) => [255, (col * 113 + half * 59) % 256, (col * 71 + half * 37) % 256];

/** Each way to fill a cell, with the colours of its upper and lower halves. */
function cellAt(col, row) {
  const [one, other] = [0, 1].map((half) => colorAt(col, row * 2 + half));
  const [fg, bg] = [`38;2;${one.join(';')}`, `48;2;${other.join(';')}`];
  const [char, codes, ...halves] = [
    ['▀', `${fg};${bg}`, one, other],
    ['▄', `${fg};${bg}`, other, one],
    ['█', fg, one, one],
    [' ', bg, other, other],
    ['▄', fg, BACKGROUND, one],
  ][row ? (col + row) % 5 : 2];
  return { char, ansi: `\x1b[0;${codes}m${char}`, halves };
}
const cells = Array.from({ length: ROWS }, (_, row) =>
  Array.from({ length: COLS }, (_, col) => cellAt(col, row)),
);
const joined = (part) => cells.map((row) => row.map((cell) => cell[part]).join(''));
const PICTURE = `${joined('ansi').join('\x1b[m|\n')}\x1b[m|\n`;

for (const deviceScaleFactor of [1, 1.25, 1.5, 2]) {
  test.describe(`at a device scale of ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });

    test('each half of each cell has its colour, and no seam shows', async ({ person, page }) => {
      await person.open({}, { style: { '--termline-background': `rgb(${BACKGROUND})` } });
      await person.print(PICTURE);
      const { x, y, width } = await page.locator('.termline-rows').boundingBox();
      const point = (col, row) => [x + (col * width) / 40, y + row * 19];
      const samples = cells.flatMap((line, row) =>
        line.flatMap(({ halves }, col) =>
          halves.flatMap((color, half) =>
            [0.3, 0.8].map((across) => [point(col + across, row + 0.25 + half / 2), color]),
          ),
        ),
      );
      const seen = await colorsAt(
        page,
        samples.map(([at]) => at),
      );
      expect(seen).toEqual(samples.map(([, color]) => color.map((channel) => expect.closeTo(channel, -0.6))));

      // Every colour has full red, and the background has none.
      const along = Array.from({ length: 1200 }, (_, at) => point(0.2 + at * 0.032, 1.75));
      const down = Array.from({ length: 140 }, (_, at) => point(4.5, 0.1 + at * 0.027));
      const reds = (await colorsAt(page, [...along, ...down])).map(([red]) => red);
      expect(Math.min(...reds)).toBeGreaterThan(250);
    });
  });
}

test('a picture takes few elements, stays on the grid, and is text to copy', async ({ person, page }) => {
  await person.open();
  await person.print(`start\n${PICTURE}${'x'.repeat(COLS)}!\nend\n`);
  expect(await page.locator('.termline-rows span').count()).toBeLessThan(ROWS * 4);
  const edges = await page.evaluate(() => ['|', '!'].map((text) => view.find(text).x));
  expect(Math.abs(edges[0] - edges[1])).toBeLessThan(0.6);
  await person.drag('start', 'end');
  expect(await person.copy()).toContain(`\n${joined('char').join('|\n')}|\n`);
});

test('one cell that changes in a picture is drawn', async ({ person, page }) => {
  await person.open();
  await person.print(PICTURE);
  await page.evaluate(() => t.printAt(0, 5, '\x1b[38;2;1;2;3m█'));
  await page.evaluate(() => view.frame());
  const { x, y, width } = await page.locator('.termline-rows').boundingBox();
  expect(await colorsAt(page, [[x + (5.5 * width) / 40, y + 9]])).toEqual([
    [1, 2, 3].map((channel) => expect.closeTo(channel, -0.6)),
  ]);
});
