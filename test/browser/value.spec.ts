import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, forBothViews, loadRendered, test, violations } from './fixtures.js';

/** Shows a view whose value is what `filter`, the source of a function, makes of each edit. */
const controlled = (person, filter, props = {}, byChange = false) =>
  person.page.evaluate(
    ([name, kind, given, usesChange]) => {
      const filters = {
        same: (text) => text,
        upper: (text) => text.toUpperCase(),
        digits: (text, before) => (/^\d*$/.test(text) ? text : before),
        groups: (text) => text.replaceAll(' ', '').replace(/(.{4})(?=.)/g, '$1 '),
      };
      Object.assign(window, { lines: [], heard: [] });
      window.t = kit.createTerminal({
        prompt: given.variant ? undefined : '$ ',
        onLine: (line) => void lines.push(line),
      });
      function App() {
        const [value, setValue] = React.useState(given.start ?? '');
        Object.assign(window, { value, setValue });
        const change = (text) => {
          heard.push(text);
          setValue((before) => filters[kind](text, before));
        };
        const handler = usesChange
          ? { onChange: (event) => change(event.target.value) }
          : { onValueChange: change };
        return h(kit[name], {
          terminal: t,
          rows: 6,
          autoFocus: true,
          value,
          variant: given.variant,
          ...handler,
        });
      }
      render(h(App));
    },
    [person.name, filter, props, byChange],
  );

function controlledTests(open) {
  test('the caret stays when the app changes an edit, and undo goes back over both', async ({ person }) => {
    await open(person, 'upper', { start: 'AD' });
    await person.press('ArrowLeft');
    await person.type('bc');
    await person.hasLine('ABC|D');
    await person.press('Control+z', 'Control+z');
    await person.hasLine('A|D');
    await person.sees(() => [value, heard]).toEqual(['AD', ['AbD', 'ABcD', 'ABD', 'AD']]);
  });

  test('the caret stays when the app refuses an edit, or adds to it', async ({ person }) => {
    await open(person, 'digits', { start: '14' });
    await person.press('ArrowLeft');
    await person.type('2x3');
    await person.hasLine('123|4');
    await open(person, 'groups');
    await person.type('123456789');
    await person.hasLine('1234 5678 9|');
  });

  test('history, search and an input method work under a controlled value', async ({ person }) => {
    await open(person, 'same');
    await person.page.evaluate(() => ['one', 'two'].map(t.addHistory));
    await person.press('ArrowUp', 'ArrowUp');
    await person.sees(() => value).toBe('one');
    await person.press('ArrowDown', 'ArrowDown', 'Control+r', 'o', 'n', 'End');
    await person.compose('k');
    await person.compose('か');
    await person.commit('家');
    await person.hasLine('one家|');
    await person.page.evaluate(() => setValue('set'));
    await person.hasLine('set|');
    await person.sees(() => heard.at(-1)).toBe('one家');
  });
}

forBothViews(() => {
  controlledTests(controlled);

  test('the value is the prompt’s alone: it empties on Enter, and waits out a program’s reads', async ({
    person,
  }) => {
    await controlled(person, 'same');
    await person.type('a');
    await person.press('Enter');
    await person.page.evaluate(() => void t.gets('Password: ', { mask: true, foreground: true }));
    await person.type('pw');
    await person.page.evaluate(() => setValue('next'));
    await person.hasLine('**|');
    await person.press('Enter');
    await person.hasLine('next|');
    await person.sees(() => [heard, lines]).toEqual([['a', ''], ['a']]);
  });

  test('defaultValue starts the line once', async ({ person }) => {
    await person.open({}, { defaultValue: 'ls' });
    await person.type(' x');
    await person.press('Enter');
    await person.entered('ls x');
    await person.hasLine('|');
  });

  test('a placeholder is shown where typing will go, while the line is empty', async ({ person, page }) => {
    const hint = page.locator('.termline-hint, .termline-suggestion');
    await person.open({}, { placeholder: 'Try help' });
    for (const output of ['one\n', 'more\n'.repeat(40)]) {
      await person.print(output);
      await person.type('X');
      await expect(hint).toBeHidden();
      const letter = await person.find('X');
      await person.press('Backspace');
      const box = await hint.boundingBox();
      expect(Math.hypot(box.x - letter.x, box.y + box.height / 2 - letter.y)).toBeLessThan(2);
    }
    await page.evaluate(() => void t.gets('Name: ', { foreground: true }));
    await expect(hint).toBeHidden();
  });

  test('a theme object colours the view under a strict policy, and goes again', async ({ person }) => {
    const colors = () => [getComputedStyle(view.root()).backgroundColor, view.root().dataset.theme];
    await person.open(
      {},
      { theme: { name: 'Paper', background: 'ivory', foreground: '#123', purple: '#808' } },
    );
    await person.sees(colors).toEqual(['rgb(255, 255, 240)', 'light']);
    await person.open({}, { theme: 'dark' });
    await person.sees(colors).toEqual(['rgb(18, 21, 28)', 'dark']);
  });
});

test('a screen takes a theme’s colours, brightens bold on request, and lets a read have its own looks', async ({
  person,
  page,
}) => {
  const theme = { red: '#aa0000', brightRed: '#ff1111', extendedAnsi: ['teal'] };
  await page.evaluate((given) => {
    const highlight = (text) => `\x1b[31m${text}`;
    return mount(
      'TermScreen',
      {},
      { theme: given, boldIsBright: true, autoFocus: true, highlight, suggest: () => 'abc' },
    );
  }, theme);
  await person.print('\x1b[31mdull \x1b[1mbold\x1b[m \x1b[38;5;16mmore\x1b[m\n');
  const row = page.locator('.termline-rows');
  await expect(row.getByText('dull')).toHaveCSS('color', 'rgb(170, 0, 0)');
  await expect(row.getByText('bold')).toHaveCSS('color', 'rgb(255, 17, 17)');
  await expect(row.getByText('more')).toHaveCSS('color', 'rgb(0, 128, 128)');
  await page.evaluate(
    () => void t.gets('? ', { foreground: true, highlight: false, suggest: () => 'azure' }),
  );
  await person.type('a');
  await expect(row.getByText('? a')).toHaveCSS('color', 'rgb(221, 227, 238)');
  await person.press('End');
  await person.hasLine('azure|');
});

test('a colour that is none is named', async ({ person, page }) => {
  const message = await page.evaluate(
    (name) =>
      new Promise((resolve) =>
        createRoot(document.createElement('div'), {
          onUncaughtError: (error) => resolve(error.message),
        }).render(h(kit[name], { theme: { brightBlue: 'blu' } })),
      ),
    person.name,
  );
  expect(message).toBe('theme.brightBlue must be a CSS colour; got "blu".');
});

test.describe('a field', () => {
  test.use({ view: 'ReadLineTextarea' });
  for (const byChange of [false, true]) {
    test.describe(byChange ? 'with onChange' : 'with onValueChange', () =>
      controlledTests((person, filter, props) =>
        controlled(person, filter, { ...props, variant: 'field' }, byChange),
      ),
    );
  }

  const inForm = (page, props) =>
    page.evaluate((given) => {
      Object.assign(window, { sent: [], lines: [] });
      const field = h(kit.ReadLineTextarea, {
        variant: 'field',
        id: 'q',
        name: 'q',
        onLine: (line) => void lines.push(line),
        complete: () => ['start', 'status'],
        ...given,
      });
      const action = (data) => void sent.push(data.get('q'));
      const form = given.keep
        ? { onSubmit: (event) => event.preventDefault() ?? action(new FormData(event.target)) }
        : { action };
      const style = { font: '16px/2 sans-serif' };
      const label = h('label', { htmlFor: 'q' }, 'Query');
      render(
        h(
          'form',
          { ...form, style },
          label,
          React.cloneElement(field, { keep: undefined }),
          h('span', null, 'beside'),
          h('button', null, 'Go'),
        ),
      );
    }, props);

  test('submits the line alone on Enter, keeps it, and has history', async ({ person, page }) => {
    await inForm(page, { keep: true, required: true, prompt: '$ ' });
    const field = page.getByLabel('Query');
    await page.getByText('Query').click();
    await person.press('Enter');
    expect(await field.evaluate((element) => element.validity.valueMissing)).toBe(true);
    await person.type('a\\');
    await person.press('Enter', 'Control+c', 'Control+u', 'Control+d');
    await person.paste('two\nlines');
    await person.press('Shift+Enter', 'ArrowUp', 'ArrowUp');
    await expect(field).toHaveValue('a\\');
    await person
      .sees(() => [sent, lines])
      .toEqual([
        ['a\\', 'two lines'],
        ['', 'a\\', 'two lines'],
      ]);
    await person.press('Control+r');
    await expect(page.locator('.termline-prompt')).toHaveAttribute('data-text', /reverse-i-search/);
    expect(await violations(page, 'form')).toEqual([]);
  });

  test('is reset by a form action to its default, and stops at maxLength', async ({ person, page }) => {
    await inForm(page, { defaultValue: 'ls', maxLength: 6, autoFocus: true });
    await person.paste(' -lart');
    await person.type('x');
    await person.press('Enter');
    await person.sees(() => sent).toEqual(['ls -la']);
    await expect(page.getByLabel('Query')).toHaveValue('ls');
    await person.type('!');
    await expect(page.getByLabel('Query')).toHaveValue('ls!');
  });

  test('that is read-only still submits on Enter, as an input does', async ({ person, page }) => {
    await inForm(page, { keep: true, readOnly: true, defaultValue: 'fixed', autoFocus: true });
    await person.type('x');
    await person.press('Enter');
    await person.sees(() => [sent, lines]).toEqual([['fixed'], []]);
  });

  test('inside its label, adds nothing that it announces to its own name', async ({ person, page }) => {
    await page.evaluate(() => {
      const field = h(kit.ReadLineTextarea, { variant: 'field', prompt: '$ ', autoFocus: true });
      render(h('form', null, h('label', null, 'Query', field)));
    });
    await person.type('a');
    await expect(page.getByRole('log')).toHaveText('$');
    await expect(page.getByRole('textbox')).toHaveAccessibleName('Query');
  });

  test('has its menu under its box, not over the border', async ({ person, page }) => {
    await page.evaluate(() => {
      const props = { variant: 'field', autoFocus: true, complete: () => ['start', 'status'] };
      render(h(kit.ReadLineTextarea, props, h(kit.CompletionMenu, { whileTyping: true })));
    });
    await person.type('s');
    const [menu, field] = [page.getByRole('listbox'), page.locator('.termline-field')];
    const { y, height } = await field.boundingBox();
    expect((await menu.boundingBox()).y).toBeCloseTo(y + height, 0);
  });

  test('keeps its caret and selection after a reset', async ({ person, page }) => {
    await inForm(page, { defaultValue: 'abc', autoFocus: true });
    await person.press('x', 'Enter');
    await expect(page.getByLabel('Query')).toHaveValue('abc');
    await page.getByRole('button', { name: 'Go' }).focus();
    await page.getByLabel('Query').fill('new');
    await expect(page.getByLabel('Query')).toHaveValue('new');
  });

  test('has its caret at the end of the default that an action gives', async ({ person, page }) => {
    await page.evaluate(() => {
      function App() {
        const answer = (_, data) => view.frame().then(() => `${data.get('q')}!`);
        const [text, action, isPending] = React.useActionState(answer, '');
        const props = {
          variant: 'field',
          name: 'q',
          defaultValue: text,
          readOnly: isPending,
          autoFocus: true,
        };
        return h('form', { action }, h(kit.ReadLineTextarea, props));
      }
      render(h(App));
    });
    await person.press('a', 'Enter');
    await expect(page.getByRole('textbox')).toHaveValue('a!');
    await page.waitForTimeout(100);
    await person.type('b');
    await expect(page.getByRole('textbox')).toHaveValue('a!b');
  });

  test('takes up what a script has put in with setRangeText', async ({ person, page }) => {
    await inForm(page, { defaultValue: 'ab', autoFocus: true });
    await page.getByLabel('Query').evaluate((field) => field.setRangeText('🙂', 1, 1, 'end'));
    await person.type('!');
    await expect(page.getByLabel('Query')).toHaveValue('a🙂!b');
  });

  test('shows the start of a long value until it has focus', async ({ person, page }) => {
    const shift = () => view.field().scrollLeft - (Number.parseFloat(view.field().style.textIndent) || 0);
    await inForm(page, { defaultValue: 'word '.repeat(20) });
    await person.sees(shift).toBe(0);
    await page.getByLabel('Query').focus();
    await person.sees(shift).toBeGreaterThan(100);
    await page.getByLabel('Query').blur();
    await person.sees(shift).toBe(0);
  });

  test('has its menu at the word in a page that runs from right to left', async ({ person, page }) => {
    await page.evaluate(() => {
      const props = { variant: 'field', cols: 40, autoFocus: true, complete: () => ['שלום', 'שלוש'] };
      const field = h(kit.ReadLineTextarea, props, h(kit.CompletionMenu, { whileTyping: true }));
      render(h('p', { dir: 'rtl', style: { margin: 40 } }, field));
    });
    await person.type('ש');
    const right = async (locator) => locator.boundingBox().then(({ x, width }) => x + width);
    const letter = await right(page.getByRole('option').first().locator('mark'));
    expect(Math.abs(letter - (await right(page.getByRole('combobox'))))).toBeLessThan(12);
  });

  test('is selected by tabbing into it, and tabbing through it completes nothing', async ({
    person,
    page,
  }) => {
    await inForm(page, { defaultValue: 'star' });
    await page.getByRole('button', { name: 'Before' }).focus();
    await person.press('Tab', 'Tab');
    await expect(page.getByRole('button', { name: 'Go' })).toBeFocused();
    await expect(page.getByLabel('Query')).toHaveValue('star');
    await person.press('Shift+Tab', 'x');
    await expect(page.getByLabel('Query')).toHaveValue('x');
  });

  test('ends a search of its history when focus leaves', async ({ person, page }) => {
    await inForm(page, { keep: true, autoFocus: true });
    await person.press('a', 'b', 'Enter', 'Control+u', 'Control+r', 'b');
    await page.getByRole('button', { name: 'Go' }).focus();
    await expect(page.locator('.termline-prompt')).toHaveAttribute('data-text', '');
    await expect(page.getByLabel('Query')).toHaveValue('ab');
  });

  test('keeps a selection that is made as it mounts', async ({ person, page }) => {
    await page.evaluate(() => {
      const onFocus = ({ target }) => target.select();
      render(h(kit.ReadLineTextarea, { variant: 'field', defaultValue: 'old', autoFocus: true, onFocus }));
    });
    await person.type('n');
    await expect(page.getByRole('textbox')).toHaveValue('n');
  });

  test('has its value in the layout effect of its parent, which may select it', async ({ person, page }) => {
    await page.evaluate(() => {
      function Rename() {
        const ref = React.useRef(null);
        React.useLayoutEffect(() => ref.current.setSelectionRange(0, ref.current.value.indexOf('.')), []);
        return h(kit.ReadLineTextarea, { variant: 'field', defaultValue: 'old.txt', autoFocus: true, ref });
      }
      render(h(Rename));
    });
    await person.type('n');
    await expect(page.getByRole('textbox')).toHaveValue('n.txt');
  });

  test('keeps what was typed before it was hydrated', async ({ person, page }) => {
    const props = { variant: 'field' };
    const markup = renderToString(createElement((await import('react-termline')).ReadLineTextarea, props));
    await loadRendered(page, markup);
    await page.getByRole('textbox').fill('typed');
    await person.press('ArrowLeft');
    await page.evaluate((given) => {
      hydrateRoot(document.getElementById('root'), h(React.StrictMode, null, h(kit.ReadLineTextarea, given)));
    }, props);
    await page.waitForTimeout(200);
    await person.press('!', 'Control+e', '?');
    await expect(page.getByRole('textbox')).toHaveValue('type!d?');
  });

  test('keeps what was typed after its default before it was hydrated', async ({ person, page }) => {
    const props = { variant: 'field', defaultValue: 'name' };
    await loadRendered(
      page,
      renderToString(createElement((await import('react-termline')).ReadLineTextarea, props)),
    );
    await page.getByRole('textbox').focus();
    await person.press('End', 'x', 'y', 'ArrowLeft');
    await page.evaluate((given) => {
      hydrateRoot(document.getElementById('root'), h(React.StrictMode, null, h(kit.ReadLineTextarea, given)));
    }, props);
    await page.waitForTimeout(200);
    await person.press('!', 'Control+e', '?');
    await expect(page.getByRole('textbox')).toHaveValue('namex!y?');
  });

  test('keeps its size through a search and an argument', async ({ person, page }) => {
    await inForm(page, { autoFocus: true });
    const box = async () =>
      Object.values(await page.locator('.termline-field').boundingBox()).map(Math.round);
    const before = await box();
    for (const keys of [['Control+r'], [...'a long query'], ['Control+g'], ['Alt+3'], ['x']]) {
      await person.press(...keys);
      expect(await box()).toEqual(before);
    }
  });

  test('scrolls sideways by the wheel, and by a drag past its edge', async ({ person, page }) => {
    await inForm(page, { autoFocus: true });
    await person.paste('x'.repeat(95));
    const left = () => person.sees(() => view.field().scrollLeft);
    await left().toBeGreaterThan(400);
    const { x, y, width, height } = await page.locator('.termline-control').boundingBox();
    await page.mouse.move(x + 20, y + height / 2);
    await page.mouse.wheel(-2000, 0);
    await left().toBe(0);
    await page.mouse.down();
    await page.mouse.move(x + width + 60, y + height / 2, { steps: 4 });
    await left().toBeGreaterThan(200);
  });

  test('is one stop among the others: Tab completes, and else moves on', async ({ person, page }) => {
    await inForm(page, { autoFocus: true });
    await person.press('Tab');
    await expect(page.getByRole('button', { name: 'Go' })).toBeFocused();
    await person.press('Shift+Tab', 's', 'Tab', 'r', 'Tab');
    await expect(page.getByLabel('Query')).toHaveValue('start ');
    await person.press('x', 'Tab', 'Tab');
    await expect(page.getByRole('button', { name: 'Go' })).toBeFocused();
  });

  test('sits on the baseline in the page’s font, and keeps the caret in view', async ({ person, page }) => {
    await inForm(page, { autoFocus: true, style: { font: 'inherit' } });
    const middle = async (locator) => {
      const { y, height } = await locator.boundingBox();
      return y + height / 2;
    };
    const field = page.getByLabel('Query');
    await expect(field).toHaveCSS('font-family', 'sans-serif');
    expect(Math.abs((await middle(field)) - (await middle(page.getByText('beside'))))).toBeLessThan(1);
    await person.paste('i'.repeat(30));
    expect(await field.evaluate((element) => [element.scrollLeft, element.style.textIndent])).toEqual([
      0,
      '',
    ]);
  });

  test('works with react-hook-form’s register', async ({ person, page }) => {
    await page.evaluate(() => {
      window.sent = [];
      function Form() {
        window.form = useForm({ defaultValues: { q: 'git' } });
        const { register, handleSubmit, formState } = form;
        return h(
          'form',
          { onSubmit: handleSubmit(({ q }) => sent.push(q)) },
          h(kit.ReadLineTextarea, {
            variant: 'field',
            autoFocus: true,
            ...register('q', { required: 'Needed' }),
          }),
          h('output', null, formState.errors.q?.message),
        );
      }
      render(h(Form));
    });
    await person.type(' log');
    await person.press('Enter');
    await person.sees(() => sent).toEqual(['git log']);
    await person.press('Control+u', 'Enter');
    await expect(page.locator('output')).toHaveText('Needed');
    await page.evaluate(() => form.setValue('q', 'set'));
    await person.type('!');
    await person.sees(() => form.getValues('q')).toBe('set!');
    await page.evaluate(() => form.reset({ q: 'anew' }));
    await expect(page.getByRole('textbox')).toHaveValue('anew');
    await person.press('End', '?', 'Enter');
    await person.sees(() => sent).toEqual(['git log', 'anew?']);
  });
});
