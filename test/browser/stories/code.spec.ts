import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { expect } from '../fixtures.js';
import { played, root, test } from './storybook.js';

/** Runs in the preview. Gives the code of every story and, for a playground, also with each option of its controls. */
async function collectSnippets() {
  const snippets = {};
  for (const { id, parameters, args, argTypes } of Object.values(await __STORYBOOK_PREVIEW__.extract())) {
    const { code, transform } = parameters.docs.source ?? {};
    if (id.startsWith('manual')) continue;
    snippets[id] = code ?? (await transform('', { args }));
    for (let choice = 1; !code && choice <= 3; choice++) {
      const changed = Object.entries(args).map(([name, value]) => {
        const { options, control } = argTypes[name];
        const other = { boolean: !value, text: 'a "quoted" &amp; {odd}\ntext', range: control.max }[
          control.type
        ];
        return [name, options ? options[choice % options.length] : other];
      });
      snippets[`${id}-${choice}`] = await transform('', { args: Object.fromEntries(changed) });
    }
  }
  return snippets;
}

/** The files of a snippet, as `[path, text]`. The first is its entry point. */
function filesOf(snippet) {
  const parts = snippet.split(/^\/\/ File: (.+)\n/m).slice(1);
  if (!parts.length) return [['App.tsx', snippet]];
  return parts.flatMap((part, index) => (index % 2 ? [] : [[part, parts[index + 1]]]));
}

test('every snippet of "Show code" is complete, and compiles against the built package', async ({
  page,
  storybook,
}) => {
  await page.goto(`${storybook.url}/iframe.html?id=basics--drop-in&embed=true`);
  await played(page);
  const snippets = await page.evaluate(collectSnippets);
  expect(Object.keys(snippets)).toEqual(expect.arrayContaining(storybook.stories.map(({ id }) => id)));

  const folder = join(root, 'test-results/snippets');
  rmSync(folder, { recursive: true, force: true });
  const entryPoints = [];
  for (const [id, snippet] of Object.entries(snippets)) {
    const files = filesOf(snippet);
    // Only `Ansi` needs no stylesheet.
    expect.soft(files[0][1], id).toMatch(/import 'react-termline\/styles.css';|^import { Ansi } from/);
    expect.soft(files[0][1].length, id).toBeLessThan(6000);
    // A class that no stylesheet of the snippet defines would only look right inside Storybook.
    for (const [, name] of snippet.matchAll(/className="([\w-]+)/g))
      expect.soft(snippet, id).toContain(`.${name}`);
    for (const [path, text] of files) {
      mkdirSync(dirname(join(folder, id, path)), { recursive: true });
      writeFileSync(join(folder, id, path), text);
      if (path === files[0][0] || path.endsWith('worker.ts')) entryPoints.push(join(folder, id, path));
    }
  }

  // The bundler finds missing files of any kind, and TypeScript finds everything else.
  await build({
    entryPoints,
    bundle: true,
    write: false,
    outdir: folder,
    packages: 'external',
    loader: { '.py': 'text' },
    format: 'esm',
  });
  const compilerOptions = {
    noEmit: true,
    declaration: false,
    rootDir: '../..',
    module: 'preserve',
    moduleResolution: 'bundler',
    types: ['vite/client'],
  };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../../tsconfig.json', compilerOptions, include: ['.'] }),
  );
  const { stdout, status } = spawnSync('npx', ['tsc', '--project', folder], { cwd: root, encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

test('the code of a playground follows its controls, in the Code panel and on the docs page', async ({
  page,
  storybook,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(`${storybook.url}/?path=/story/components-termscreen--playground`);
  await page.locator('[name=prompt]').fill('new> ');
  await page.getByRole('tab', { name: 'Code' }).click();
  const expected = /styles\.css.*async function respond.*<TermScreen.*prompt="new> ".*onLine=\{respond\}/s;
  await expect(page.locator('#storybook-panel-root')).toContainText(expected);

  await page.goto(`${storybook.url}/iframe.html?id=components-termscreen--docs&viewMode=docs`);
  await page.locator('[name=prompt]').fill('new> ');
  await page.getByText('Show code').click();
  await expect(page.locator('#storybook-docs .sbdocs-preview pre').first()).toContainText(expected);
});
