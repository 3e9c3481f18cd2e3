import { expect } from '../fixtures.js';
import { PROBES } from './probes.js';
import { played, test } from './storybook.js';

/** Runs in the preview. Starts the story afresh with `args`, and forgets what has happened so far. */
async function restart(args) {
  const channel = __STORYBOOK_ADDONS_CHANNEL__;
  const { id: storyId, initialArgs } = __STORYBOOK_PREVIEW__.currentRender.story;
  const send = (event, details) =>
    new Promise((resolve) => {
      channel.once('storyFinished', resolve);
      channel.emit(event, { storyId, ...details });
    });
  const updatedArgs = { ...initialArgs, ...args };
  // Each update makes Storybook render its table of controls again, which is slow.
  if (JSON.stringify(updatedArgs) !== JSON.stringify(__STORYBOOK_PREVIEW__.storyStoreValue.args.get(storyId)))
    await send('updateStoryArgs', { updatedArgs });
  localStorage.removeItem('playground');
  await send('forceRemount');
  if (!window.seen) {
    channel.on('storybook/actions/action-event', ({ data }) => seen.calls.push(data.name));
    const observer = new MutationObserver(() => (seen.flashed = true));
    observer.observe(document.body, { subtree: true, attributeFilter: ['data-bell'] });
  }
  window.seen = { calls: [], flashed: false };
}

/** Runs in the preview. Everything that a control could change, as text. */
async function describeStory() {
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  const story = document.querySelector('.story');
  const view = story.querySelector('.termline');
  const scroller = view.querySelector('.termline-scroller') ?? view;
  const rows = [...view.querySelectorAll('.termline-row')].map((row) => row.textContent);
  return [
    view.value ?? rows.join('\n'),
    `height: ${view.offsetHeight} scrollHeight: ${scroller.scrollHeight}`,
    `focused: ${story.contains(document.activeElement)} flashed: ${seen.flashed}`,
    `called: ${seen.calls} stored: ${localStorage.playground}`,
    story.innerHTML.replaceAll('\n', ' '),
  ].join('\n');
}

/** Changes a control in the Controls panel, as a visitor would. */
async function setControl(page, name, { type }, value) {
  const row = page
    .locator('.docblock-argstable-body tr')
    .filter({ has: page.locator(`td:first-child :text-is("${name}")`) });
  if (type === 'inline-radio') await row.getByLabel(value, { exact: true }).click();
  else if (type === 'boolean') await row.locator('label').click();
  else await row.locator('input, textarea').fill(String(value));
}

async function sendKeys(page, story, { keys = [], isUnfocused }) {
  if (!isUnfocused) await story.locator('textarea').first().focus();
  for (const key of keys) {
    if (typeof key === 'function') await key(page, story);
    else if (/^\[.+\]$/.test(key)) await page.keyboard.press(key.slice(1, -1));
    else await page.keyboard.insertText(key);
  }
}

// Storybook waits 100 ms for animations after each render, unless it sees this user agent.
test.use({ userAgent: 'StorybookTestRunner' });

test('every playground has probes', ({ storybook }) => {
  const playgrounds = storybook.stories.filter(({ name }) => name === 'Playground');
  expect(playgrounds.map(({ id }) => id.split('-')[1]).sort()).toEqual(Object.keys(PROBES).sort());
});

for (const [component, probes] of Object.entries(PROBES)) {
  test(`every control takes effect, and no value crashes: ${component}`, async ({ page, storybook }) => {
    test.setTimeout(300_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.setViewportSize({ width: 1280, height: 900 });
    // With `embed` in the preview's address, the story's script does not play.
    await page.addInitScript(() => {
      if (frameElement) history.replaceState(null, '', `${location.search}&embed=true`);
    });
    await page.goto(`${storybook.url}/?path=/story/components-${component}--playground`);
    await played(page);
    // Evaluating in a frame takes one round trip to the browser, and through a locator it takes several.
    const preview = page.frame({ url: /iframe\.html/ });
    const story = preview.locator('.story');
    const argTypes = await preview.evaluate(() => __STORYBOOK_PREVIEW__.currentRender.story.argTypes);
    const controls = Object.values(argTypes).filter(({ control }) => control && !control.disable);
    await expect(page.locator('.docblock-argstable-body')).toBeVisible();
    await expect(page.getByRole('button', { name: /^Set (string|number|boolean|object)/ })).toHaveCount(0);
    expect(controls.map(({ name }) => name).filter((name) => !probes[name])).toEqual([]);

    for (const { name, control } of controls) {
      const { to, given, shows, hides, changes, within = 10_000, ...input } = probes[name];
      const pattern = shows ?? hides ?? changes;
      const found = async () => pattern.exec(await preview.evaluate(describeStory))?.[0] ?? null;
      const expectFound = () =>
        expect.configure({ soft: true }).poll(found, { message: name, timeout: within, intervals: [20] });

      // First without the change, or else the probe would prove nothing.
      await preview.evaluate(restart, given);
      await sendKeys(page, story, input);
      if (shows) expect.soft(await found(), `${name}, before the change`).toBeNull();
      else await expectFound().not.toBeNull();
      const before = await found();

      if (input.keys) await preview.evaluate(restart, given);
      await setControl(page, name, control, to);
      await preview.evaluate(
        async ([arg, value]) => {
          const { storyStoreValue: store, currentRender: render } = __STORYBOOK_PREVIEW__;
          while (
            store.args.get(render.id)[arg] !== value ||
            __STORYBOOK_PREVIEW__.currentRender.phase !== 'finished'
          )
            await new Promise(requestAnimationFrame);
        },
        [name, to],
      );
      await sendKeys(page, story, input);
      if (hides) await expectFound().toBeNull();
      else
        await expect
          .configure({ soft: true })
          .poll(async () => ![null, before].includes(await found()), {
            message: `${name} must differ from ${before}`,
            timeout: within,
            intervals: [20],
          })
          .toBe(true);
    }

    // All the controls at once, at each of their other values.
    for (let choice = 0; choice < 4; choice++) {
      const entries = controls.map(({ name, control: { type, min, max }, options }) => {
        const values = options ?? { boolean: [true, false], text: ['', '%s \\ "'], range: [min, max] }[type];
        return [name, values[choice % values.length]];
      });
      await preview.evaluate(restart, Object.fromEntries(entries));
      await expect(story.locator('.termline').first()).toBeVisible();
    }
    // The probe of onError makes a handler fail, also while no onError is set.
    expect(errors.filter((error) => !error.includes('That went wrong.'))).toEqual([]);
  });
}
