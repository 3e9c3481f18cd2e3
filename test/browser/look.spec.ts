// What people see of the releases: sizes, colours, and which of a page's rules apply. Add to it; never take from it.
import { colorsAt, expect, forBothViews, test } from './fixtures.js';

const LOOK =
  'color backgroundColor fontSize lineHeight paddingLeft borderLeftWidth borderLeftColor borderRadius';
const lookOf = (locator) =>
  locator.evaluate(
    (element, names) => names.map((name) => getComputedStyle(element)[name]).join('; '),
    LOOK.split(' '),
  );
const addRules = (page, css) =>
  page.evaluate((text) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  }, css);

forBothViews((view) => {
  for (const [theme, look] of [
    ['dark', 'rgb(221, 227, 238); rgb(18, 21, 28); 14px; 19px; 12px; 1px; rgb(43, 49, 64); 8px'],
    ['light', 'rgb(31, 36, 48); rgb(252, 252, 253); 14px; 19px; 12px; 1px; rgb(213, 217, 226); 8px'],
  ]) {
    test(`the ${theme} theme`, async ({ person, page }) => {
      await person.open({}, { theme });
      await addRules(
        page,
        '* { margin: 0; padding: 0; color: red; font: 30px/2 serif } div { line-height: 3 }',
      );
      expect(await lookOf(page.locator('.termline'))).toBe(look);
      expect((await page.locator('.termline').boundingBox()).height).toBe(10 * 19 + 26);
    });
  }

  test('custom properties on an ancestor, and a class on the view', async ({ person, page }) => {
    await person.open({}, { className: 'mine' });
    await addRules(
      page,
      `main { --termline-foreground: #010203; --termline-background: #f1f2f3; --termline-font-size: 20px;
        --termline-row-height: 30px; --termline-padding: 5px; --termline-frame-width: 2px;
        --termline-frame-color: #040506; --termline-radius: 3px; --termline-cursor: #070809 }`,
    );
    const root = page.locator('.termline');
    expect(await lookOf(root)).toBe(
      'rgb(1, 2, 3); rgb(241, 242, 243); 20px; 30px; 5px; 2px; rgb(4, 5, 6); 3px',
    );
    if (view === 'TermScreen')
      await expect(page.locator('.termline-cursor')).toHaveCSS('background-color', 'rgb(7, 8, 9)');
    else await expect(root).toHaveCSS('caret-color', 'rgb(7, 8, 9)');
    await addRules(
      page,
      '.mine { color: #00f; background: #ff0; font-size: 10px; line-height: 12px; padding: 1px }',
    );
    expect(await lookOf(root)).toBe(
      'rgb(0, 0, 255); rgb(255, 255, 0); 10px; 12px; 1px; 2px; rgb(4, 5, 6); 3px',
    );
    await expect.poll(async () => (await root.boundingBox()).height).toBe(10 * 12 + 6);
  });
});

test("the text colour stays on a program's background, unless it would be unreadable", async ({
  person,
  page,
}) => {
  const colors = () =>
    page
      .locator('.termline-row span')
      .evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color));
  await person.open({}, { style: { '--termline-foreground': '#3f3' } });
  await person.print('\x1b[40ma\x1b[48;5;17mb\x1b[42mc\x1b[m\x1b[31md\x1b[44me');
  const [green, black] = ['rgb(51, 255, 51)', 'rgb(0, 0, 0)'];
  expect(await colors()).toEqual([green, green, black, 'rgb(255, 123, 130)', 'rgb(196, 38, 46)']);
});

for (const [theme, looks] of Object.entries({
  dark: [
    '189 by 33; rgb(221, 227, 238); rgb(18, 21, 28); 14px; 19px; 9px; 1px; rgb(43, 49, 64); 8px',
    '52 by 51; rgb(221, 227, 238); color(srgb 0.102431 0.114667 0.142745); 14px; 19px; 0px; 1px; color(srgb 0.269608 0.284314 0.315686); 6px',
    '884 by 179; rgb(221, 227, 238); rgb(18, 21, 28); 14px; 19px; 12px; 1px; rgb(43, 49, 64); 8px',
    '848 by 19; rgb(255, 123, 130); color(srgb 0.154235 0.118353 0.145804); 14px; 19px; 0px; 0px; rgb(255, 123, 130); 0px',
  ],
  light: [
    '189 by 33; rgb(31, 36, 48); rgb(252, 252, 253); 14px; 19px; 9px; 1px; rgb(213, 217, 226); 8px',
    '52 by 51; rgb(31, 36, 48); color(srgb 0.953569 0.954353 0.96); 14px; 19px; 0px; 1px; color(srgb 0.771569 0.776471 0.791176); 6px',
    '884 by 179; rgb(31, 36, 48); rgb(252, 252, 253); 14px; 19px; 12px; 1px; rgb(213, 217, 226); 8px',
    '848 by 19; rgb(192, 38, 45); color(srgb 0.978824 0.954667 0.959529); 14px; 19px; 0px; 0px; rgb(192, 38, 45); 0px',
  ],
})) {
  test(`the field, the menu and the log viewer in the ${theme} theme`, async ({ person, page }) => {
    await page.evaluate((name) => {
      const text = '::group::Build\none\n##[error]bad\n::endgroup::\nlast\n';
      const field = { variant: 'field', theme: name, autoFocus: true, complete: () => ['ab', 'ac'] };
      render(
        h(
          'div',
          null,
          h(kit.LogView, { text, theme: name, rows: 6 }),
          h(kit.ReadLineTextarea, field, h(kit.CompletionMenu)),
        ),
      );
    }, theme);
    await person.press('a', 'Tab');
    const seen = [];
    for (const selector of ['.termline-field', '.termline-menu', '.termline-log', '[data-level=error]']) {
      const { width, height } = await page.locator(selector).boundingBox();
      seen.push(`${Math.round(width)} by ${Math.round(height)}; ${await lookOf(page.locator(selector))}`);
    }
    expect(seen).toEqual(looks);
    const [root, row, word] = [
      await page.locator('.termline-log').boundingBox(),
      await page.locator('.termline-row').first().boundingBox(),
      await person.find('Build'),
    ];
    expect([row.y - root.y, Math.round(word.x - root.x)]).toEqual([52, 64]);
  });
}

/** The size, the place within the view and the look of the first element that matches each selector. */
async function looksOf(page, selectors) {
  const root = await page.locator('.termline').first().boundingBox();
  const seen = [];
  for (const selector of selectors) {
    const element = page.locator(selector).first();
    const { x, y, width, height } = await element.boundingBox();
    const box = [x - root.x, y - root.y, width, height].map(Math.round).join(' ');
    seen.push(`${box}; ${await lookOf(element)}`);
  }
  return seen;
}

for (const [theme, looks] of Object.entries({
  dark: {
    marks: [
      '6 13 18 19; rgb(141, 150, 170); rgba(0, 0, 0, 0); 14px; 19px; 0px; 0px; rgb(141, 150, 170); 4px',
      '8 16 14 14; rgb(111, 214, 144); rgba(0, 0, 0, 0); 14px; 19px; 0px; 0px; rgb(111, 214, 144); 0px',
      '8 54 14 14; rgb(255, 123, 130); rgba(0, 0, 0, 0); 14px; 19px; 0px; 0px; rgb(255, 123, 130); 0px',
      '1 1 882 31; rgb(221, 227, 238); color(srgb 0.126314 0.138902 0.167451); 14px; 19px; 7.1px; 0px; rgb(221, 227, 238); 8px 8px 0px 0px',
    ],
    bar: [
      '13 13 858 33; rgb(221, 227, 238); rgba(0, 0, 0, 0); 12.6px; 19px; 0px; 0px; rgb(221, 227, 238); 0px',
      '783 13 26 26; rgb(221, 227, 238); rgb(45, 70, 112); 12.6px; 19px; 0px; 1px; color(srgb 0.866667 0.890196 0.933333 / 0.3); 6px',
      '719 13 26 26; rgb(221, 227, 238); rgba(0, 0, 0, 0); 12.6px; 19px; 0px; 1px; color(srgb 0.866667 0.890196 0.933333 / 0.3); 6px',
      '815 13 56 26; rgb(221, 227, 238); rgba(0, 0, 0, 0); 12.6px; 19px; 12px; 1px; color(srgb 0.866667 0.890196 0.933333 / 0.3); 6px',
    ],
    queue: [
      '13 33 67 16; color(srgb 0.866667 0.890196 0.933333 / 0.68); rgba(0, 0, 0, 0); 14px; 19px; 0px; 0px; color(srgb 0.866667 0.890196 0.933333 / 0.68); 0px',
    ],
  },
  light: {
    marks: [
      '6 13 18 19; rgb(102, 110, 128); rgba(0, 0, 0, 0); 14px; 19px; 0px; 0px; rgb(102, 110, 128); 4px',
      '8 16 14 14; rgb(23, 117, 58); rgba(0, 0, 0, 0); 14px; 19px; 0px; 0px; rgb(23, 117, 58); 0px',
      '8 54 14 14; rgb(192, 38, 45); rgba(0, 0, 0, 0); 14px; 19px; 0px; 0px; rgb(192, 38, 45); 0px',
      '1 1 882 31; rgb(31, 36, 48); color(srgb 0.927569 0.928941 0.935882); 14px; 19px; 7.1px; 0px; rgb(31, 36, 48); 8px 8px 0px 0px',
    ],
    bar: [
      '13 13 858 33; rgb(31, 36, 48); rgba(0, 0, 0, 0); 12.6px; 19px; 0px; 0px; rgb(31, 36, 48); 0px',
      '783 13 26 26; rgb(31, 36, 48); rgb(196, 218, 252); 12.6px; 19px; 0px; 1px; color(srgb 0.121569 0.141176 0.188235 / 0.3); 6px',
      '719 13 26 26; rgb(31, 36, 48); rgba(0, 0, 0, 0); 12.6px; 19px; 0px; 1px; color(srgb 0.121569 0.141176 0.188235 / 0.3); 6px',
      '815 13 56 26; rgb(31, 36, 48); rgba(0, 0, 0, 0); 12.6px; 19px; 12px; 1px; color(srgb 0.121569 0.141176 0.188235 / 0.3); 6px',
    ],
    queue: [
      '13 33 67 16; color(srgb 0.121569 0.141176 0.188235 / 0.68); rgba(0, 0, 0, 0); 14px; 19px; 0px; 0px; color(srgb 0.121569 0.141176 0.188235 / 0.68); 0px',
    ],
  },
})) {
  test(`the command marks in the ${theme} theme`, async ({ person, page }) => {
    await page.evaluate((name) => {
      window.t = kit.createTerminal();
      const command = (line, output, code) =>
        `\x1b]133;A\x07$ \x1b]133;B\x07${line}\n\x1b]133;C\x07${output}\x1b]133;D;${code}\x07`;
      render(h(kit.TermScreen, { terminal: t, theme: name, rows: 8 }, h(kit.CommandMarks)));
      window.run = (...args) => view.print(command(...args));
    }, theme);
    await page.evaluate(() => run('true', 'fine\n', 0).then(() => run('false', 'bad\n', 1)));
    await person.inView('bad');
    const signs = await looksOf(page, [
      '.termline-sign:has([data-status=succeeded])',
      '.termline-sign [data-status=succeeded]',
      '.termline-sign [data-status=failed]',
    ]);
    await page.evaluate(() => run('seq 40', 'line\n'.repeat(40), 0));
    await page.evaluate(() => view.scrollTo(200));
    expect([...signs, ...(await looksOf(page, ['.termline-sticky']))]).toEqual(looks.marks);
  });

  test(`the log viewer's bar in the ${theme} theme`, async ({ person, page }) => {
    await page.evaluate((name) => {
      const lines = ['::group::Build', 'one', '##[error]bad', '::endgroup::', 'last'];
      const text = lines.map((line) => `2024-01-02T03:04:05.0000000Z ${line}\n`).join('');
      render(h(kit.LogView, { text, theme: name, rows: 6 }));
    }, theme);
    await person.inView('last');
    const buttons = ['Timestamps', 'Next error'].map((name) => `.termline-log-bar [aria-label="${name}"]`);
    expect(await looksOf(page, ['.termline-log-bar', ...buttons, '.termline-find-button'])).toEqual(
      looks.bar,
    );
  });

  test(`a queued line in the ${theme} theme`, async ({ person, page }) => {
    await page.evaluate((name) => {
      const onLine = () => new Promise(() => {});
      render(h(kit.TermScreen, { theme: name, rows: 6, whileBusy: 'edit', onLine, autoFocus: true }));
    }, theme);
    await person.type('first\nsecond\n');
    await person.hasText('> first\n> second\n>');
    expect(await looksOf(page, ['.termline-row span:text("second")'])).toEqual(looks.queue);
  });
}

test.describe('termlib', () => {
  async function start(page, css, conf = {}) {
    await page.goto(`${process.env.CLASSIC_URL}/termlib.html`);
    // The page's own rules come before those of the script.
    await page.addStyleTag({ content: css });
    await page.evaluate((given) => start(given), conf);
    await expect(page.locator('.termline-row').nth(1)).toHaveText(/^>/);
  }

  for (const [css, rowHeight, wanted] of [
    ['.term { font-size: 12px }', 15, 15],
    ['.term { font-size: 20px; line-height: 26px }', 15, 26],
    ['.term { font-size: 20px; line-height: 26px }', 30, 30],
    ['.term { line-height: 2 }', 15, 24],
    ['.term { font-size: 24px }', 15, 28],
    ['.term { --termline-row-height: 21px !important }', 15, 21],
  ]) {
    test(`rowHeight ${rowHeight} is a minimum: ${css}`, async ({ page }) => {
      await start(page, css, { rowHeight });
      await expect(page.locator('.termline-row').first()).toHaveCSS('height', `${wanted}px`);
      expect(await page.evaluate(() => term.getDimensions().height)).toBe(8 * wanted + 6);
    });
  }

  for (const selector of ['.term', '.term.termline', '#termDiv > .term', '#termDiv .term', 'div.term']) {
    test(`a rule for ${selector} applies`, async ({ page }) => {
      await start(page, `${selector} { color: #123456; font-size: 13px; letter-spacing: 2px }`);
      const row = page.locator('.termline-row').first();
      await expect(row).toHaveCSS('color', 'rgb(18, 52, 86)');
      await expect(row).toHaveCSS('font-size', '13px');
      await expect(row).toHaveCSS('letter-spacing', '2px');
    });
  }

  test("the frame, the background, the class's background and the cursor", async ({ page }) => {
    const conf = { frameWidth: 3, frameColor: '#ff0000', bgColor: '#0000ff' };
    await start(page, '.term { --termline-cursor: #ff00ff !important }', conf);
    const { x, y } = await page.locator('.termReverse').last().boundingBox();
    expect(
      await colorsAt(page, [
        [21, 150],
        [24, 150],
        [100, 150],
        [x + 3, y + 7],
      ]),
    ).toEqual([
      [255, 0, 0],
      [0, 0, 255],
      [0, 32, 64],
      [255, 0, 255],
    ]);
    await start(page, 'body { --termline-cursor: #ff00ff }', { ...conf, fontClass: 'none' });
    expect(
      await colorsAt(page, [
        [100, 150],
        [x + 2, y + 7],
      ]),
    ).toEqual([
      [0, 0, 255],
      [51, 208, 17],
    ]);
  });
});
