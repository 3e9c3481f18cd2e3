import { expect, test } from './fixtures.js';

const wrapping = Array.from({ length: 12_000 }, (_, at) => `row ${at}. ${'word '.repeat(30)}\n`).join('');

test('the view and the selection keep to their text while a long log is reflowed', async ({
  person,
  page,
}) => {
  await person.open({ scrollback: 100_000 });
  await person.print(wrapping);
  await person.inView('row 11999.');
  await page.evaluate(() => view.scrollTo(19 * 9000));
  await page.evaluate(() => view.frame());
  const [name] = await page.evaluate(() => {
    const top = document.querySelector('.termline-scroller').getBoundingClientRect().top;
    const rows = [...document.querySelectorAll('.termline-row')];
    return rows
      .filter((row) => row.getBoundingClientRect().top >= top)
      .map((row) => row.textContent)
      .join('')
      .match(/row \d+\./);
  });
  await person.drag(name, name);
  const height = () => document.querySelector('.termline-scroller').scrollHeight;
  const resized = await page.evaluate(() => {
    t.resize(40, 10);
    return t.getText().length;
  });
  expect(resized).toBeGreaterThanOrEqual(wrapping.length);
  await person.inView(name);
  // Each line now takes four rows or five.
  await person.sees(height).toBeGreaterThan(12_000 * 4 * 19);
  await person.inView(name);
  expect(await person.copy()).toBe(name);
});

test('a flood is drawn at least 20 times a second, and its end is shown', async ({ person, page }) => {
  await person.open();
  const drawings = await page.evaluate(async () => {
    // Frames are said to come 16 ms apart, however long they take.
    const real = requestAnimationFrame;
    let frame = 0;
    window.requestAnimationFrame = (callback) => real(() => callback(frame * 16));
    const seen = new Set();
    for (; frame < 40; frame++) {
      for (const count of [500, 500]) t.print(`frame ${frame}.\n`.repeat(count));
      await new Promise(real);
      seen.add(document.querySelector('.termline-row')?.textContent);
    }
    return seen.size;
  });
  expect(drawings).toBeGreaterThanOrEqual(20 * 40 * 0.016);
  await person.inView('frame 39.');
});
