import { expect, forBothViews, numbered, test } from './fixtures.js';

forBothViews(() => {
  test('the prompt stays under the output, with the lines that wait, and the value follows it', async ({
    person,
    page,
  }) => {
    await page.evaluate((name) => {
      const onLine = (line) =>
        new Promise((resolve) => Object.assign(window, { finish: resolve }).t.print(`re: ${line}`));
      window.t = kit.createTerminal({ whileBusy: 'edit', prompt: '$ ', onLine, complete: () => ['DRAFT'] });
      function App() {
        const [value, setValue] = React.useState('');
        return h(kit[name], {
          terminal: t,
          rows: 8,
          autoFocus: true,
          value,
          onValueChange: (text) => setValue(text.toUpperCase()),
        });
      }
      render(h(App));
    }, person.name);
    await person.type('one\ntwo\ndr');
    await person.press('Tab');
    await person.print(' more');
    await person.hasText('$ ONE\nre: ONE more\n$ TWO\n$ DRAFT');
    await page.evaluate(() => finish());
    await person.hasText('$ ONE\nre: ONE more\n$ TWO\nre: TWO\n$ DRAFT');
    await person.press('Control+c');
    await person.hasLine('DRAFT |');
    await person.hasText('$ ONE\nre: ONE more\n$ TWO\nre: TWO\n$ DRAFT');
  });
});

test('a live element keeps its state and grows, while a reader stays put or follows', async ({
  person,
  page,
}) => {
  await person.open({ scrollback: 100_000 });
  await person.print(numbered(0, 100_000));
  await page.evaluate(() => {
    function Tokens({ count }) {
      const [first] = React.useState(count);
      return Array.from({ length: count }, (_, at) => h('div', { key: at }, `token ${at} since ${first}.`));
    }
    const node = kit.liveNode(t, h(Tokens, { count: 1 }), { rows: 'auto' });
    let count = 1;
    window.grow = async (times) => {
      for (const end = count + times; count < end; await new Promise(requestAnimationFrame))
        node.update(h(Tokens, { count: ++count }), { text: 'token\n'.repeat(count) });
    };
  });
  await page.evaluate(() => grow(40));
  await person.inView('token 40 since 1.');
  await person.inView('$');
  await page.mouse.move(200, 200);
  await page.mouse.wheel(0, -400);
  await person.inView('token 15 ');
  await page.waitForTimeout(300);
  const inside = await person.find('token 15 ');
  await page.evaluate(() => grow(30));
  expect(await person.find('token 15 ')).toEqual(inside);
  await page.mouse.wheel(0, -300);
  await person.inView('row 99999.');
  await page.waitForTimeout(300);
  await person.drag('row 99999', '99999.');
  const above = await person.find('row 99999.');
  await page.evaluate(() => grow(30));
  expect([await person.find('row 99999.'), await person.copy()]).toEqual([above, 'row 99999.']);
  await person.type('x');
  await person.inView('token 100 since 1.');
});
