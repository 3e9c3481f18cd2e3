// Inline images, checked by the pixels of screenshots. The page has a strict CSP.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { spawn } from '@lydell/node-pty';
import { test as bare } from '@playwright/test';
import { iterm, kitty, png, rgb, sixel } from '../features/images/pictures.js';
import { chromium, engines } from './engines.js';
import { expect, isolated, test } from './fixtures.js';

/** Runs in the page. */
function showScreen({ props, views = 1 } = {}) {
  window.errors = [];
  const onError = (error) => errors.push(error.message);
  window.t = kit.createTerminal({ cols: 60, rows: 14, scrollback: 40, onError });
  const key = Math.random();
  window.show = (more) => {
    const all = { terminal: t, cols: 60, rows: 14, ...props, ...more };
    render(
      Array.from({ length: views }, (_, at) => h(kit.TermScreen, { ...all, key: key + at }, h(kit.Images))),
    );
    return view.frame();
  };
  return show();
}

/** Where a screenshot is pure red and pure blue: the corner and size of each colour's box, and its count of pixels. */
async function colorBoxes(browser) {
  const file = [...(await browser.screenshot())];
  return browser.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
    const canvas = Object.assign(document.createElement('canvas'), {
      width: image.width,
      height: image.height,
    });
    const context = canvas.getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    function boxOf(high, low) {
      let [x, y, right, bottom, count] = [Infinity, Infinity, 0, 0, 0];
      for (let at = 0; at < data.length; at += 4) {
        if (data[at + high] < 235 || data[at + 1] > 20 || data[at + low] > 20) continue;
        const [col, row] = [(at / 4) % image.width, Math.floor(at / 4 / image.width)];
        [x, y, right, bottom] = [Math.min(x, col), Math.min(y, row), Math.max(right, col), row];
        count++;
      }
      return count ? { x, y, width: right - x + 1, height: bottom - y + 1, count } : { count };
    }
    return { red: boxOf(0, 2), blue: boxOf(2, 0) };
  }, file);
}

/** Waits until `check` passes for the colours on the page, and returns them. */
async function seeing(browser, check) {
  let boxes;
  await expect(async () => {
    boxes = await colorBoxes(browser);
    check(boxes);
  }).toPass({ timeout: 15_000 });
  return boxes;
}

/** An image may shrink a little, because a font's cell is not a whole number of pixels. */
const near = (actual, wanted) => expect(Math.abs(actual - wanted)).toBeLessThanOrEqual(2 + wanted * 0.06);
function isWhole({ red, blue }) {
  for (const half of [red, blue]) {
    near(half.width, 60);
    near(half.height, 60);
    expect(half.count).toBeGreaterThan(half.width * half.height * 0.93);
  }
  near(blue.x - red.x, 60);
}
const isAbsent = ({ red, blue }) => expect(red.count + blue.count).toBe(0);

const IMAGES = {
  sixel: sixel(120, 60),
  iTerm2: iterm(png(120, 60)),
  'kitty with zlib': kitty('a=T,f=24,s=120,v=60,o=z', deflateSync(rgb(120, 60))),
};
const ABOVE = 'above\n';
const BELOW = '\nbelow\n';

for (const [engine, launcher] of Object.entries({ Chromium: chromium, ...engines })) {
  bare.describe(engine, () => {
    bare.skip(!launcher.path && !process.env.CI, `${engine} is not installed.`);
    bare.describe.configure({ mode: 'default' });
    let browser;
    bare.beforeAll(async () => {
      browser = await launcher.launch();
      await browser.open(process.env.PAGE_URL);
      await expect.poll(() => browser.evaluate(() => !!window.mount)).toBe(true);
    });
    bare.afterAll(() => browser?.close());

    bare('each protocol is drawn between its lines, and scrolls with them', async () => {
      for (const image of Object.values(IMAGES)) {
        await browser.evaluate(showScreen);
        await browser.evaluate((text) => view.print(text), ABOVE + image + BELOW);
        const { red } = await seeing(browser, isWhole);
        const [above, below] = await browser.evaluate(() => [view.find('above'), view.find('below')]);
        near(red.x - above.x, 0);
        expect([red.y > above.y, red.y + red.height < below.y]).toEqual([true, true]);
        await browser.evaluate(() => view.print('\n'.repeat(30)));
        await seeing(browser, isAbsent);
        await browser.evaluate(() => view.scrollTo(45));
        await seeing(browser, (boxes) => expect(boxes.red.height).toBeLessThan(45));
        await browser.evaluate(() => view.scrollTo(0));
        await seeing(browser, isWhole);
        expect(await browser.evaluate(() => errors)).toEqual([]);
      }
    });
  });
}

test.describe('an image', () => {
  test.beforeEach(async ({ person, page }) => {
    await page.evaluate(showScreen);
    await person.print(`${ABOVE}ab${IMAGES.sixel}${BELOW}`);
    await seeing(page, isWhole);
  });

  test('stays whole through a resize, and grows with the font', async ({ person, page }) => {
    for (const cols of [25, 80]) {
      await page.evaluate((width) => show({ cols: width }), cols);
      await seeing(page, isWhole);
    }
    const before = await person.find('above');
    await page.evaluate(() => show({ style: { '--termline-font-size': '28px' } }));
    const zoom = (await person.find('above')).width / before.width;
    expect(zoom).toBeGreaterThan(1.5);
    await seeing(page, ({ red }) => near(red.width, 60 * zoom));
  });

  test('shrinks to fit a screen that is narrower than it is', async ({ page }) => {
    await page.evaluate(() => show({ cols: 10 }));
    await seeing(page, ({ red, blue }) => {
      expect(red.width).toBeLessThan(40);
      near(blue.width, red.width);
      near(blue.height, blue.width);
    });
  });

  test('is hidden by the alternate screen, and goes with clear()', async ({ person, page }) => {
    await person.print('\x1b[?1049h');
    await seeing(page, isAbsent);
    await person.print(IMAGES.iTerm2);
    await seeing(page, isWhole);
    await person.print('\x1b[?1049l');
    await seeing(page, isWhole);
    await page.evaluate(() => t.clear());
    await seeing(page, isAbsent);
  });

  test('loses the cells that text overwrites, and goes when it is trimmed', async ({ person, page }) => {
    await person.print(`\x1b7\x1b[2H${' '.repeat(30)}\x1b8`);
    await seeing(page, ({ red }) => expect(red.height).toBeLessThan(45));
    await person.print('line\n'.repeat(2000));
    await page.evaluate(() => view.scrollTo(0));
    await expect(page.getByRole('img')).toHaveCount(0);
  });

  test('has a name, and a selection across it copies blank rows', async ({ person, page }) => {
    await person.print(iterm(png(4, 4), `name=${btoa('plot.png')}`));
    for (const name of ['Image', 'plot.png']) await expect(page.getByRole('img', { name })).toBeVisible();
    await person.drag('above', 'below');
    expect(await person.copy()).toMatch(/^above\nab\n{3,5}below$/);
  });

  test('that is broken after its header becomes a placeholder', async ({ person, page }) => {
    await person.print(iterm(png(40, 40).subarray(0, 36)));
    await expect(page.locator('.termline-image[data-placeholder]')).toBeVisible();
    await person.sees(() => errors).toEqual([expect.stringContaining('could not be shown')]);
  });
});

test('JPEG, WebP and GIF files are drawn at their size', async ({ person, page }) => {
  const encoded = (type) =>
    page.evaluate((wanted) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 120, height: 60 });
      const context = canvas.getContext('2d');
      for (const [x, fillStyle] of [
        [0, '#f00'],
        [60, '#00f'],
      ])
        Object.assign(context, { fillStyle }).fillRect(x, 0, 60, 60);
      return canvas.toDataURL(wanted, 0.99).split(',')[1];
    }, type);
  // Two pixels, red and blue.
  const gif = Buffer.from('47494638396102000100800000ff00000000ff2c0000000002000100000202440a003b', 'hex');
  const files = await Promise.all(['image/jpeg', 'image/webp'].map(encoded));
  for (const file of files) {
    await page.evaluate(showScreen);
    await person.print(iterm(Buffer.from(file, 'base64')));
    await seeing(page, isWhole);
  }
  await page.evaluate(showScreen);
  await person.print(iterm(gif, 'width=120px'));
  await seeing(page, ({ red, blue }) => [red, blue].map(({ height }) => near(height, 60)));
});

test('two views of one terminal both draw it', async ({ person, page }) => {
  await page.evaluate(showScreen, { views: 2 });
  await person.print(IMAGES.iTerm2);
  await seeing(page, ({ red }) => near(red.count / 60, 2 * 58));
});

test('a LogView hides an image with its fold, and under a filter', async ({ person, page }) => {
  const text = `first\n::group::Step\n${IMAGES.sixel}\n::endgroup::\nlast\n`;
  const show = (props) =>
    page.evaluate((given) => render(h(kit.LogView, { ...given, rows: 14 }, h(kit.Images))), {
      text,
      ...props,
    });
  await show();
  const fold = page.locator('[aria-expanded]').first();
  if ((await fold.getAttribute('aria-expanded')) === 'false') await fold.click();
  const { red } = await seeing(page, isWhole);
  near(red.x - (await person.find('first')).x, 0);
  await fold.click();
  await seeing(page, isAbsent);
  await fold.click();
  await show({ filter: 'last' });
  await seeing(page, isAbsent);
  await show({ filter: '' });
  await seeing(page, isWhole);
});

isolated.describe('at twice the pixel density', () => {
  isolated.use({ deviceScaleFactor: 2 });
  isolated('a file with twice the pixels keeps its one-pixel lines', async ({ person, page }) => {
    await page.evaluate(showScreen);
    const stripes = png(240, 120, (x) => (x % 2 ? [0, 0, 255] : [255, 0, 0]));
    await person.print(iterm(stripes, 'width=120px'));
    await seeing(page, ({ red, blue }) => expect(Math.min(red.count, blue.count)).toBeGreaterThan(13_000));
  });
  isolated('a sixel has hard edges', async ({ person, page }) => {
    await page.evaluate(showScreen);
    await person.print(IMAGES.sixel);
    await seeing(page, ({ red, blue }) => expect([red.count, blue.count]).toEqual([14_400, 14_400]));
  });
});

const PLOT = `set terminal sixelgd size 300,120; unset key; unset tics; plot [0:2][0:1] x<1?1:1/0 w filledcurves x1 lc 'red', x>1?1:1/0 w filledcurves x1 lc 'blue'`;
for (const command of [
  // These two print no line break, and a sixel leaves the cursor on its last row.
  'img2sixel in.png; echo',
  'chafa --size 20x5 in.png -f sixels; echo',
  'chafa --size 20x5 in.png -f kitty',
  'chafa --size 20x5 in.png -f iterm',
  'timg -pk in.png',
  'timg -pi in.png',
  `gnuplot -e "${PLOT}"`,
])
  test(`${command.slice(0, 40)} draws above the next prompt`, async ({ person, page }, info) => {
    const [program] = command.split(' ');
    test.skip(!process.env.CI && !!spawnSync(program, ['--version']).error, `${program} is not installed.`);
    writeFileSync(info.outputPath('in.png'), png(120, 60));
    await page.evaluate(showScreen);
    await page.evaluate(() => {
      window.sent = '';
      tty.attach(t, { onData: (data) => Object.assign(window, { sent: sent + data }) });
    });
    const env = { PATH: process.env.PATH, TERM: 'xterm-256color', LANG: 'C.UTF-8' };
    const pty = spawn('sh', ['-c', `${command}; printf 'next$'; read line`], {
      cols: 60,
      rows: 14,
      cwd: info.outputDir,
      env,
    });
    const relay = pty.onData(async (data) => {
      const replies = await page.evaluate(async (text) => {
        await view.print(text);
        return [sent, Object.assign(window, { sent: '' })][0];
      }, data);
      pty.write(replies);
    });
    try {
      await person.inView('next$');
      await expect(page.getByRole('img')).toHaveCount(1);
      const { red, blue } = await seeing(page, (boxes) => expect(boxes.blue.count).toBeGreaterThan(1000));
      const prompt = await person.find('next$');
      expect([red.x < blue.x, prompt.y > red.y + red.height, prompt.x <= red.x + 1]).toEqual([
        true,
        true,
        true,
      ]);
      expect(await page.evaluate(() => errors)).toEqual([]);
    } finally {
      relay.dispose();
      pty.kill();
    }
  });
