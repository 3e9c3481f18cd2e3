import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startShellServer } from '../shell-server.js';
import { expect, isolated, numbered, test, violations, withoutErrors } from './fixtures.js';

const names = (page) =>
  expect.poll(() =>
    page
      .locator('.termline-sign')
      .evaluateAll((signs) =>
        signs
          .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
          .map((sign) => sign.ariaLabel.replace('. Copy the output', '')),
      ),
  );

/** The text of the row that an element stands beside. */
const rowBeside = (locator) =>
  locator.evaluate((element) => {
    const { top } = element.closest('.termline-decoration').getBoundingClientRect();
    return [...document.querySelectorAll('.termline-row')].find(
      (row) => Math.abs(row.getBoundingClientRect().top - top) < 1,
    )?.textContent;
  });

for (const [name, props] of [
  ['TermScreen', { cols: 200, rows: 8 }],
  ['TermScreen', { rows: 8 }],
  ['LogView', { rows: 8, wrap: false }],
]) {
  test(`a decoration keeps to its row and its edge, and is never copied: ${name} ${JSON.stringify(props)}`, async ({
    person,
    page,
  }) => {
    await page.evaluate(
      ([component, given, before]) => {
        window.t = kit.createTerminal({ transcript: component === 'LogView', cols: 200 });
        window.handle = React.createRef();
        t.print(before);
        const marker = kit.createMarker(t);
        t.print(`marked\n${'wide '.repeat(38)}\n`);
        const on = (side) => h(kit.Decoration, { marker, side }, h('b', { id: side }, side.toUpperCase()));
        render(h(kit[component], { terminal: t, viewRef: handle, ...given }, on('start'), on('end')));
      },
      [name, props, numbered(0, 30)],
    );
    await expect.poll(() => rowBeside(page.locator('#end'))).toBe('marked');
    await page.evaluate(() => view.scroller().scrollBy(300, 0));
    const [box, start, end] = await Promise.all(
      ['.termline-scroller', '#start', '#end'].map((each) => page.locator(each).boundingBox()),
    );
    expect(start.x).toBe(box.x);
    expect(box.x + box.width - end.x - end.width).toBeLessThan(16);
    expect(box.x + box.width - end.x - end.width).toBeGreaterThanOrEqual(0);
    await page.evaluate(() => handle.current.selectAll());
    expect(await person.copy()).not.toMatch(/START|END/);
    await page.evaluate(() => handle.current.scrollToBottom());
    await person.print(numbered(30, 60));
    await expect(page.locator('#end')).toHaveCount(0);
    await page.evaluate(() => handle.current.scrollToLine(28));
    await expect.poll(() => rowBeside(page.locator('#start'))).toBe('marked');
  });
}

for (const theme of ['dark', 'light']) {
  test(`signs, jumps and copying by keyboard: ${theme}`, async ({ person, page }) => {
    await page.evaluate((given) => {
      const commands = kit.createCommands({
        many: { run: () => Array.from({ length: 30 }, (_, at) => `line ${at}`).join('\n') },
        say: { run: (words) => words.join(' ') },
        wait: { run: () => new Promise(() => {}) },
      });
      return mount('TermScreen', commands, { theme: given, autoFocus: true, children: h(kit.CommandMarks) });
    }, theme);
    await person.type('many\nsay <b>hi\nnope\nwait\n');
    await names(page).toEqual(['say <b>hi: succeeded', 'nope: failed with 127', 'wait: running']);
    await expect(page.locator('.termline-sticky')).toHaveText('many');
    await page.screenshot({
      path: `test-results/stories/marks-${theme}.png`,
      clip: { x: 0, y: 60, width: 460, height: 280 },
    });
    expect(await violations(page, '.termline')).toEqual([]);
    await person.press('Control+c', 'a', 'Control+ArrowUp', 'Control+ArrowUp', 'Control+ArrowUp');
    await expect(page.getByRole('status')).toHaveText('say <b>hi: succeeded');
    await person.press('Escape', 'Shift+Tab', 'Enter');
    await expect(page.getByRole('status')).toHaveText('Copied');
    expect(await person.copied()).toBe('<b>hi');
    await person.press('Control+ArrowUp');
    await person.inView('$ many');
    await expect(page.locator('.termline-sticky')).toHaveCount(0);
    await person.press(...Array(4).fill('Control+ArrowDown'), 'b');
    await person.hasLine('ab|');
    await person.click('ab');
    await person.hasLine('|ab');
    const [caret, letter] = [await page.evaluate(() => view.caret()), await person.find('ab')];
    expect(Math.abs(caret.x - letter.x)).toBeLessThan(1);
  });
}

const PROMPTS = {
  bash: ['.bashrc', "PS1='top\\nready$ '"],
  zsh: ['.zshrc', "PS1=$'top\\nready$ '; RPS1=right"],
  fish: [
    '.config/fish/config.fish',
    "set fish_greeting; function fish_prompt; echo top; echo -n 'ready$ '; end",
  ],
};

for (const [shell, [file, setUp]] of Object.entries(PROMPTS)) {
  isolated(`${shell} marks its commands through the example's server`, async ({ page }) => {
    const server = await startShellServer(undefined, [shell]);
    // With this folder there, fish does not set about reading every manual page.
    for (const folder of ['.config/fish', '.local/share/fish/generated_completions'])
      mkdirSync(join(server.home, folder), { recursive: true });
    writeFileSync(join(server.home, file), `${setUp}\n`);
    const last = page.locator('.termline-row', { hasText: /\S/ }).last();
    const prompted = () => expect(last).toHaveText(/^ready\$ +(right)?$/);
    async function run(line) {
      await prompted();
      await page.keyboard.type(`${line}\n`);
    }
    await withoutErrors(page, async () => {
      await page.goto(server.url);
      await run('echo "a;b" 100%');
      await names(page).toHaveLength(1);
      await prompted();
      await page.keyboard.type('never');
      await expect(last).toContainText('never');
      await page.keyboard.press('Control+c');
      await run('');
      await run('sh -c "exit 3"');
      await names(page).toHaveLength(2);
      await prompted();
      await page.setViewportSize({ width: 500, height: 600 });
      await page.waitForTimeout(300);
      await run('vim -u NONE');
      await expect(page.locator('.termline-rows')).toContainText('~');
      await names(page).toEqual([]);
      await page.keyboard.type(':q\n');
      await names(page).toEqual([
        'echo "a;b" 100%: succeeded',
        'sh -c "exit 3": failed with 3',
        'vim -u NONE: succeeded',
      ]);
      for (const sign of await page.locator('.termline-sign').all())
        expect(await rowBeside(sign)).toMatch(/^top/);
      await page.getByRole('button', { name: /^echo/ }).click();
      await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('a;b 100%');
      await page.screenshot({ path: `test-results/stories/marks-${shell}.png` });
      await run('clear');
      await names(page).toEqual([]);
      await run('seq 20000');
      await expect(page.getByRole('button', { name: 'seq 20000: succeeded' })).toBeVisible();
      await run('true');
      await names(page).toEqual(['true: succeeded']);
    }).finally(server.close);
  });
}
