import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describePage, pagesIn } from '../../../.storybook/manual/pages.js';
import { expect, withoutErrors } from '../fixtures.js';
import { previewOf, root, test } from './storybook.js';

const DOCS = join(root, 'docs');

test('pages follow the links of README.md, and the others come after them', () => {
  const folder = test.info().outputPath('docs');
  const files = {
    'README.md': '[Z](z.md#top), [forms][1], [Z again](./z.md), [gone](gone.md)\n\n[1]: guides/forms.md',
    'a.md': '',
    'z.md': '',
    'guides/forms.md': '# Use `useReadline`',
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  expect(pagesIn(folder).map((page) => relative(folder, page))).toEqual([
    'README.md',
    'z.md',
    'guides/forms.md',
    'a.md',
  ]);
  expect(describePage(folder, join(folder, 'guides/forms.md'))).toEqual({
    id: 'manual-guides-forms',
    title: 'Manual/Guides/Use useReadline',
  });
});

test('every Markdown file is a docs page, and its links, anchors and live stories work', async ({
  page,
  storybook,
}) => {
  test.setTimeout(300_000);
  const ids = storybook.docs.filter(({ tags }) => tags.includes('manual')).map(({ id }) => id);
  const files = pagesIn(DOCS);
  expect(ids).toEqual(files.map((file) => `${describePage(DOCS, file).id}--docs`));

  const places = new Set(storybook.stories.map(({ id }) => id));
  const links = [];
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(`${storybook.url}/?path=/docs/${ids[0]}`);
  const manual = previewOf(page).locator('.manual');
  await withoutErrors(page, async () => {
    for (const [index, id] of ids.entries()) {
      await manual.evaluate((element, storyId) => {
        if (new URLSearchParams(location.search).get('id') === storyId) return;
        element.className = '';
        __STORYBOOK_ADDONS_CHANNEL__.emit('navigateUrl', `?path=/docs/${storyId}`);
      }, id);
      await expect(manual).toBeVisible();
      const prose = readFileSync(files[index], 'utf8').replace(/^```.*?^```/gms, '');
      await expect(manual.locator('.live-story'), id).toHaveCount(
        prose.match(/^<!--\s*story:/gm)?.length ?? 0,
      );
      places.add(id);
      for (const anchor of await manual.locator('[id]').evaluateAll((all) => all.map((each) => each.id)))
        places.add(`${id}#${anchor}`);
      for (const href of await manual
        .locator('a')
        .evaluateAll((all) => all.map((each) => each.getAttribute('href'))))
        links.push({ id, href, place: decodeURIComponent(href.replace(/^\.\/\?path=\/\w+\//, '')) });
    }
  });
  expect(
    links.filter(({ href, place }) => !/^(https?|blob|mailto):/.test(href) && !places.has(place)),
  ).toEqual([]);

  const { id, href, place } = links.findLast(
    (link) => link.place.includes('--docs#') && !link.place.startsWith(link.id),
  );
  await page.goto(`${storybook.url}/?path=/docs/${id}`);
  await manual.locator(`a[href="${href}"]`).first().click();
  await expect(page).toHaveURL(new RegExp(`${place}$`));
  await expect(manual.locator(`[id="${place.split('#')[1]}"]`)).toBeInViewport();
});
