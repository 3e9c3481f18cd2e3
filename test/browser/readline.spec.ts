import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { readCases } from '../cases/read.js';
import { engines } from './engines.js';
import { expect, loadRendered, test, violations } from './fixtures.js';

// On one of them Vim differs from Readline, and we follow Vim.
const cases = [...readCases('gnu-readline.jsonl'), ...readCases('vi.jsonl')].filter(
  ({ keys }) => keys.join('') !== 'Escapejkkkk3fx',
);
const strokesOf = ({ keys }) => keys.flatMap((name) => name.split(' '));
const wanted = ({ expect: { text, cursor } }) => `${text.slice(0, cursor)}|${text.slice(cursor)}`;
const show = (page, props) => page.evaluate((given) => render(h(Hooked, given)), props);
const has = (person, line) => person.sees(() => hookedLine()).toBe(line);
const ANSWERS = [undefined, 'same', 'late', 'upper'];
/** All of them take minutes. */
const EVERY = Number(process.env.CASE_STEP ?? 7);

test('the recorded cases of Readline and of its vi mode, with real keys', async ({ person, page }) => {
  test.setTimeout(900_000);
  for (const each of cases.filter((_, at) => at % EVERY === 0)) {
    await page.evaluate((given) => startCase(given), each);
    for (const key of strokesOf(each)) {
      if (/^[^ -~]/.test(key)) await person.commit(key);
      else await person.press(key.replace(/^Ctrl-/, 'Control+').replace(/(Alt|Shift)-/, '$1+'));
    }
    expect.soft(await page.evaluate(() => hookedLine()), JSON.stringify(each)).toBe(wanted(each));
  }
});

for (const host of ['plain', 'shadow', 'iframe']) {
  test.describe(`in ${host}`, () => {
    test.use({ host });
    for (const [as, answer] of ['input', 'textarea'].flatMap((tag) => ANSWERS.map((each) => [tag, each]))) {
      test(`${as}: the caret stays, and undo works, when the app's answer is ${answer}`, async ({
        person,
        page,
      }) => {
        await show(page, { as, answer });
        await page.evaluate(() => hooked().focus());
        await person.commit('2134');
        await has(person, '2134|');
        await person.press('Control+a', 'ArrowRight', 'Control+t');
        await has(person, '12|34');
        await person.press('Control+k');
        await has(person, '12|');
        await person.press('Control+z');
        await has(person, '1234|');
      });
    }
  });
}

test("a textarea's edit is one input event, keeps the other lines' nodes, and goes to no other element", async ({
  person,
  page,
}) => {
  await show(page, { as: 'textarea' });
  await page.evaluate(() => readline.setLine('first\none two\nlast', 6));
  const cdp = await page.context().newCDPSession(page);
  // A line that the browser has made anew must be laid out anew.
  async function nodeOfLastLine() {
    const { nodes } = await cdp
      .send('DOM.enable')
      .then(() => cdp.send('DOM.getFlattenedDocument', { depth: -1, pierce: true }));
    return nodes.find(({ nodeValue }) => nodeValue.endsWith('last')).backendNodeId;
  }
  const node = await nodeOfLastLine();
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['beforeinput', 'input'])
      document.addEventListener(type, ({ target }) => heard.push([type, target.value]), true);
  });
  await person.press('Alt+d', 'Control+e', 'Control+y');
  await has(person, 'first\n twoone|\nlast');
  expect(await page.evaluate(() => heard)).toEqual([
    ['input', 'first\n two\nlast'],
    ['input', 'first\n twoone\nlast'],
  ]);
  expect(await nodeOfLastLine()).toBe(node);
  const other = await page.evaluate(() => {
    const input = document.body.appendChild(document.createElement('input'));
    input.focus();
    readline.insert('!');
    return input.value;
  });
  expect([other, await page.evaluate(() => hooked().value)]).toEqual(['', 'first\n twoone!\nlast']);
});

test('an edit that the app refuses is not there to undo', async ({ person, page }) => {
  await show(page, { answer: 'digits' });
  await person.press('1', 'x', '2', 'Control+z');
  await has(person, '|');
});

test('an input method, autofill and a reset are all taken up', async ({ person, page }) => {
  await show(page, { defaultValue: 'a ' });
  await page.evaluate(() => readline.addHistory('x 日本 y'));
  await person.press('End');
  await person.compose('に');
  await person.key({ key: 'ArrowUp', windowsVirtualKeyCode: 229 });
  await person.commit('日本');
  await person.press('Control+z');
  await has(person, 'a |');
  await person.press('Control+r');
  await person.compose('に');
  await person.commit('日本');
  await has(person, 'x |日本 y');
  await page.locator('#hooked').fill('filled in');
  await person.press('Alt+Backspace');
  await has(person, 'filled |');
  await page.evaluate(() => hooked().form.reset());
  await person.press('Control+e', 'Control+y');
  await has(person, 'a in|');
});

test('what was typed before hydration is edited', async ({ person, page }) => {
  await loadRendered(
    page,
    renderToString(
      createElement('form', null, createElement('input', { id: 'hooked', 'aria-label': 'Hooked' })),
    ),
  );
  await page.locator('#hooked').fill('one two');
  await page.evaluate(
    () =>
      void hydrateRoot(
        document.getElementById('root'),
        h(React.StrictMode, null, h(Hooked, { autoFocus: false })),
      ),
  );
  await page.waitForFunction(() => window.readline);
  await page.waitForTimeout(100);
  await person.press('Alt+b', 'Control+u');
  await has(person, '|two');
});

test('Up and Down reach history only from the outer rows, and the caret stays in view', async ({
  person,
  page,
}) => {
  await show(page, { as: 'textarea', cols: 20, rows: 4 });
  await page.evaluate(() =>
    readline.addHistory(`${'line that wraps round twice, or so it should\n'.repeat(300)}end`),
  );
  await person.type('a draft that wraps round');
  await person.press('ArrowUp');
  await person.sees(() => hooked().value).toBe('a draft that wraps round');
  await person.press('ArrowUp');
  const left = () => person.sees(() => hooked().scrollHeight - hooked().clientHeight - hooked().scrollTop);
  await left().toBeLessThan(2);
  // The browser scrolls to a letter that is typed, so it must find that in view already.
  for (const chord of ['Control+p', 'Control+n', 'Control+p']) {
    await person.press(
      ...Array(25)
        .fill(chord)
        .slice(chord === 'Control+n' ? 15 : 0),
    );
    const top = await page.evaluate(() => hooked().scrollTop);
    await person.press('x', 'Backspace');
    expect(Math.abs((await page.evaluate(() => hooked().scrollTop)) - top)).toBeLessThan(3);
  }
  await show(page, { key: 1 });
  await page.evaluate(() => readline.setLine('word '.repeat(60)));
  await person.sees(() => hooked().scrollWidth - hooked().clientWidth - hooked().scrollLeft).toBeLessThan(3);
  await person.press('Control+a');
  await person.sees(() => hooked().scrollLeft).toBe(0);
});

test('the menu opens at the word, with no stylesheet', async ({ person, page }) => {
  await page.evaluate(() => {
    document.styleSheets[0].disabled = true;
    render(
      h(Hooked, {
        as: 'textarea',
        rows: 5,
        cols: 40,
        menu: { whileTyping: true },
        options: { complete: () => ['@ann', '@anton'] },
      }),
    );
  });
  await person.type('hello\n0123456789 @a');
  await expect(page.getByRole('option')).toHaveText(['@ann', '@anton']);
  const [box, item] = [
    await page.locator('#hooked').boundingBox(),
    await page.locator('mark').first().boundingBox(),
  ];
  expect(Math.abs(item.x - box.x - 91)).toBeLessThan(4);
  expect(Math.abs(item.y - box.y - 38)).toBeLessThan(6);
  expect(await violations(page, '.termline-menu')).toEqual([]);
  await page.getByRole('option').last().click();
  await has(person, 'hello\n0123456789 @anton |');
});

for (const [engine, launcher] of Object.entries(engines)) {
  test(`${engine}: the recorded cases, a controlled value, the menu and a long textarea`, async () => {
    test.skip(!launcher.path && !process.env.CI, `${engine} is not installed.`);
    test.setTimeout(600_000);
    const browser = await launcher.launch();
    const sees = (read, message) =>
      expect.poll(() => browser.evaluate(read), { message, intervals: [20, 50, 100] });
    const press = (...chords) =>
      browser.keys(
        chords.flatMap((chord) => {
          const keys = chord.replace('Ctrl-', 'Control-').split(/-(?=.)/);
          return [...keys.map((key) => ['down', key]), ...keys.toReversed().map((key) => ['up', key])];
        }),
      );
    // The keys that both drivers can name, and that neither browser keeps to itself.
    const canPress = (each) =>
      strokesOf(each).every(
        (key) =>
          /^((Ctrl-|Alt-)?[a-z\d]|[A-Z]|Escape|Backspace|Arrow\w+|Home|End|Delete)$/.test(key) &&
          !/Ctrl-[wtnfpr]/.test(key),
      );
    try {
      await browser.open(process.env.PAGE_URL);
      await sees(() => !!window.mount).toBe(true);
      await browser.mouse([['click', 600, 500, 1]]);
      for (const each of cases.filter(canPress).filter((_, at) => at % (2 * EVERY) === 0)) {
        await browser.evaluate((given) => startCase(given), each);
        await press(...strokesOf(each));
        await sees(() => hookedLine(), JSON.stringify(each)).toBe(wanted(each));
      }
      await browser.evaluate(() =>
        render(h(Hooked, { answer: 'upper', menu: {}, options: { complete: () => ['AB', 'AC'] } })),
      );
      await press('a', 'Tab', 'ArrowDown', 'Enter', 'x', 'Ctrl-a', 'Alt-d');
      await sees(() => hookedLine()).toBe('| X');
      await press('Ctrl-z');
      await sees(() => hookedLine()).toBe('AC| X');
      await browser.evaluate(() => {
        render(h(Hooked, { key: 'long', as: 'textarea', rows: 4 }));
        readline.setLine(`${'line\n'.repeat(200)}end`);
      });
      await sees(() => hooked().scrollHeight - hooked().clientHeight - hooked().scrollTop).toBeLessThan(4);
      await press('ArrowUp', 'Ctrl-a', 'Ctrl-k');
      await sees(() => hookedLine().slice(-10)).toBe('line\n|\nend');
      await press('Ctrl-k', 'Ctrl-e', 'Ctrl-y');
      await sees(() => hookedLine().slice(-14)).toBe('line\nendline\n|');
    } finally {
      await browser.close();
    }
  });
}

for (const as of ['input', 'textarea']) {
  test(`${as}: one change event follows commands, typing, or both`, async ({ person, page }) => {
    await show(page, { as, defaultValue: 'one two three' });
    await page.evaluate(() => {
      window.changes = [];
      hooked().addEventListener('change', ({ target }) => changes.push(target.value));
    });
    for (const keys of [['Alt+Backspace'], ['x'], ['y', 'Control+t']]) {
      await page.evaluate(() => hooked().focus());
      await person.press('Control+e', ...keys);
      await page.evaluate(() => hooked().blur());
    }
    await person.sees(() => changes).toEqual(['one two ', 'one two x', 'one two yx']);
  });
}
