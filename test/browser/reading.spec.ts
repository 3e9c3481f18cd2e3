import { expect, forBothViews, numbered, test, violations } from './fixtures.js';

/** Mounts a view with a handle, `handle`, and notes in `lines` when it starts and stops following. */
function mountWithHandle(name) {
  window.scrolls = 0;
  const viewRef = (handle) => void Object.assign(window, { handle });
  return mount(
    name,
    { scrollback: 50_000 },
    { viewRef, onFollowChange: (now) => lines.push(now), onScroll: () => scrolls++ },
  );
}

forBothViews((name) => {
  test('the handle focuses, scrolls and selects, and the app hears when following stops', async ({
    person,
    page,
  }) => {
    await page.evaluate(mountWithHandle, name);
    const log = `${'a long line that wraps around in forty columns\n'.repeat(9)}${numbered(9, 5000)}`;
    await person.print(log);
    await expect(page.locator('.termline')).toHaveAttribute('data-following');
    for (const line of [2000, 20, 4900]) {
      await page.evaluate((to) => handle.scrollToLine(to), line);
      await person.print('more\n');
      await person
        .sees((row) => view.find(`row ${row}.`).y - view.root().offsetTop, line)
        .toBeCloseTo(13 + 19 / 2, -0.7);
    }
    await expect(page.locator('.termline')).not.toHaveAttribute('data-following');
    await page.evaluate(() => handle.scrollToTop());
    await person.sees(() => [view.scroller().scrollTop, view.text().slice(0, 6)]).toEqual([0, 'a long']);
    await page.evaluate(() => handle.scrollToBottom());
    await person.print('last\n');
    await person.inView('last');
    await person.entered(false, true);
    expect(await page.evaluate(() => scrolls)).toBeGreaterThan(0);

    expect(
      await page.evaluate(
        () => handle.selectAll() ?? handle.getSelection().replace(/\$ $/, '') === t.getText(),
      ),
    ).toBe(true);
    expect(await page.evaluate(() => handle.clearSelection() ?? handle.getSelection())).toBe('');
    await page.focus('#before');
    await page.evaluate(() => handle.focus());
    await person.press('a', 'b', 'Shift+ArrowLeft');
    expect(await page.evaluate(() => handle.getSelection())).toBe('b');
    await expect(page.evaluate(() => handle.scrollToLine(9999))).rejects.toThrow(
      'line must be less than 5005',
    );
    await expect(page.evaluate(() => handle.scrollToLine(-1))).rejects.toThrow('line must be a whole number');
  });

  test('select takes keys and clicks, and progress stays above the prompt', async ({ person, page }) => {
    await person.open();
    await person.type('draft');
    // A question takes no key from someone who is still typing.
    await page.waitForTimeout(550);
    await page.evaluate(() => {
      window.bar = kit.progress(t, { label: 'Copying', total: 10 });
      kit
        .select(t, 'Which?', ['one', 'two', 'three'], { multiple: true })
        .then((chosen) => lines.push(chosen));
      kit.select(t, 'And?', ['red', 'green']).then((chosen) => lines.push(chosen));
    });
    await person.press('Space');
    await person.click('three', 2);
    await person
      .sees(() => view.text())
      .toMatch(/0% Copying\nWhich\? \n {2}\[x\] one\n {2}\[ \] two\n> \[x\] three$/);
    await expect(page.getByRole('log')).toContainText('[x] three');
    expect(await violations(page)).toEqual([]);
    await person.press('Enter');
    await person.inView('green');
    await person.click('green', 1);
    await person.entered(['one', 'three'], 'green');
    await page.evaluate(() => bar.update(5));
    await person.press('Enter', 'x');
    await person
      .sees(() => view.text())
      .toMatch(/^Which\? one, three\nAnd\? green\n\$ draft\n█+░+ {2}50% Copying\n\$ x$/);
  });
});

test('under a one-line field, select takes a click', async ({ person, page }) => {
  await page.evaluate(() => {
    mount('ReadLineTextarea', {}, { variant: 'line' });
    kit.select(t, 'Which?', ['one', 'two', 'three']).then((chosen) => lines.push(chosen));
  });
  const { x, y, height } = await page.locator('.termline-notes').boundingBox();
  await page.mouse.click(x + 30, y + height / 2);
  await person.entered('two');
});

test('patterns and links of any scheme are clickable, and only safe ones have an href', async ({
  person,
  page,
}) => {
  await page.evaluate(() => {
    const links = [
      {
        pattern: /([\w/]+\.ts):(\d+)|x*/,
        onActivate: ([, file, line], { type }) => lines.push(`${type} ${file} ${line}`),
      },
    ];
    const onLinkClick = (address, event) => event.preventDefault(lines.push(address));
    mount('TermScreen', {}, { links, onLinkClick });
  });
  await person.print(
    `${' '.repeat(33)}src/\x1b[1ma.ts\x1b[m:12 b.ts:3 http://a.test/c.ts:4\n\x1b]8;;app:open\x07here\x1b]8;;\x07\n`,
  );
  for (const text of [':12', 'b.ts', 'c.ts', 'here']) await person.click(text, 1);
  await person.drag('b.t', 'ts:3');
  await page.getByRole('link', { name: 'b.ts:3' }).press('Enter');
  await person.entered(
    'click src/a.ts 12',
    'click b.ts 3',
    'http://a.test/c.ts:4',
    'app:open',
    'click b.ts 3',
  );
  await expect(page.locator('a[href]')).toHaveCount(1);
  expect(await violations(page)).toEqual([]);
});

test('minimumContrast raises text but not pictures, and follows the theme', async ({ person, page }) => {
  await person.open({}, { theme: 'auto', minimumContrast: 7 });
  await person.print('\x1b[38;2;128;128;128ma─█\x1b[0;2mb\x1b[0;31;41mc');
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await person
      .sees(() => {
        const luminance = (color) =>
          color
            .match(/[\d.]+/g)
            .slice(0, 3)
            .map((value) => (value / 255 + 0.055) / 1.055)
            .reduce((sum, value, at) => sum + value ** 2.4 * [0.2126, 0.7152, 0.0722][at], 0.05);
        const colorsOf = (text) =>
          getComputedStyle(
            [...document.querySelectorAll('.termline-row span')].find((span) => span.textContent === text),
          );
        const ratio = (text, behind) =>
          Math.exp(Math.abs(Math.log(luminance(colorsOf(text).color) / luminance(behind.backgroundColor))));
        const a = ratio('a', getComputedStyle(view.root()));
        return [
          a >= 6.99 && a < 8,
          ratio('c', colorsOf('c')) > 5.5,
          colorsOf('─').color,
          colorsOf('█').color,
        ];
      })
      .toEqual([true, true, 'rgb(128, 128, 128)', 'rgb(128, 128, 128)']);
  }
  await page.emulateMedia({ colorScheme: null });
});

test("rows: 'auto' follows an element's height, and keeps its state", async ({ person, page }) => {
  await person.open();
  await page.evaluate(() => {
    function Card() {
      const [height, setHeight] = React.useState(50);
      return h(
        'button',
        { type: 'button', style: { display: 'block', height }, onClick: () => setHeight(180 - height) },
        'Card',
      );
    }
    t.printNode(h(Card), { rows: 'auto' });
    t.println('after');
  });
  const gap = () =>
    view.find('after').y - document.querySelector('.termline-node').getBoundingClientRect().top;
  for (const rows of [3, 7, 3]) {
    await person.sees(gap).toBeCloseTo((rows + 0.5) * 19, -0.5);
    await page.getByRole('button', { name: 'Card' }).click();
  }
});

test('the find bar marks, counts, steps and follows output, by keyboard alone', async ({ person, page }) => {
  await page.evaluate(() =>
    mount('TermScreen', { scrollback: 100_000 }, { autoFocus: true, children: h(kit.FindBar) }),
  );
  await person.print(`${numbered(0, 100_000)}${' '.repeat(35)}ro\x1b[1mw 777.\x1b[m\n`);
  await person.press('d', 'Control+Shift+F');
  await person.type('ROW 777.');
  const count = page.getByRole('status');
  await expect(count).toHaveText('2 of 2');
  await expect(page.locator('.termline-current-match')).toHaveText(['ro', 'w 7', '77.']);
  await person.press('Enter');
  await expect(count).toHaveText('1 of 2');
  await person.inView('row 778.');
  await person.print('row 777. row 777.\n');
  await expect(count).toHaveText('1 of 4');
  await person.press('Shift+Enter');
  await expect(count).toHaveText('4 of 4');
  await expect(page.locator('.termline-match').last()).toHaveText('row 777.');
  await page.evaluate(() => t.resize(20, 10));
  await person.press('Shift+Enter');
  await expect(count).toHaveText('3 of 4');
  expect(await violations(page)).toEqual([]);
  await person.press('Control+f', 'Escape', 'x');
  await expect(page.locator('.termline-find, .termline-match')).toHaveCount(0);
  await person.hasLine('dx|');
});

test('Ctrl-f opens the find bar of a read-only screen, under its own labels', async ({ person, page }) => {
  await page.evaluate(() => {
    const children = h(kit.FindBar, {
      label: 'Suchen',
      countLabel: (current, total) => `${current} von ${total}`,
    });
    mount('TermScreen', {}, { autoFocus: true, readOnly: true, children });
  });
  await person.press('Control+f', 'z');
  await expect(page.getByRole('search', { name: 'Suchen' })).toContainText('0 von 0');
});
