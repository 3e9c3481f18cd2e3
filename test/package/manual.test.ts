// The README and the manual as a reader gets them: the links work in the installed package, and the examples are complete.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import Markdown from 'react-markdown';
import rehypeRaw from 'rehype-raw';
import rehypeSlug from 'rehype-slug';
import remarkGfm from 'remark-gfm';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const read = (path) => readFileSync(join(root, path), 'utf8');

const manual = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll('\\', '/')}`);
const pages = ['README.md', ...manual];

/** npm always packs these, whatever `files` says. */
const ALWAYS_SHIPPED = ['README.md', 'LICENSE', 'package.json'];
const shipped = [...ALWAYS_SHIPPED, ...JSON.parse(read('package.json')).files];
const isShipped = (file) => shipped.some((entry) => file === entry || file.startsWith(`${entry}/`));

/** Each page as HTML, with GitHub's tables and heading anchors. */
const plugins = { remarkPlugins: [remarkGfm], rehypePlugins: [rehypeRaw, rehypeSlug] };
const html = new Map(
  pages.map((page) => [page, renderToStaticMarkup(createElement(Markdown, plugins, read(page)))]),
);

/** The relative links and images of a page. `file` is a path from the repository's root. */
function linksIn(page) {
  return [...html.get(page).matchAll(/<(?:a|img) [^>]*?(?:href|src)="([^"]*)"/g)]
    .map(([, address]) => decodeURI(address))
    .filter((address) => !/^[a-z]+:/.test(address))
    .map((address) => {
      const [path, anchor] = address.split('#');
      return { address, anchor, file: path ? posix.join(posix.dirname(page), path) : page };
    });
}

function faultOf({ file, anchor }) {
  if (!existsSync(join(root, file))) return 'there is no such file';
  if (!isShipped(file)) return 'the file is not in the package';
  if (anchor !== undefined && !html.get(file)?.includes(` id="${anchor}"`)) return 'there is no such heading';
  return undefined;
}

const examplesIn = (page) => [...read(page).matchAll(/^```[jt]sx?\n(.*?)^```/gms)].map(([, code]) => code);

test('every relative link leads to a file in the package, and every anchor to a heading', () => {
  const links = pages.flatMap((page) => linksIn(page).map((link) => ({ page, ...link })));
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter(faultOf).map((link) => `${link.page}: ${link.address}: ${faultOf(link)}`)).toEqual([]);
});

test('the contents list every page of the manual', () => {
  const listed = ['docs/README.md', ...linksIn('docs/README.md').map(({ file }) => file)];
  expect(manual.filter((page) => !listed.includes(page))).toEqual([]);
});

test('every example that renders a view imports the stylesheet', () => {
  const withView = pages
    .flatMap((page) => examplesIn(page).map((code) => ({ page, code })))
    .filter(({ code }) => /<(TermScreen|ReadLineTextarea|LogView)\b/.test(code));
  expect(withView.length).toBeGreaterThan(0);
  expect(withView.filter(({ code }) => !/^import 'react-termline\/styles\.css';$/m.test(code))).toEqual([]);
});

test("the README's first example is the First App story, which Getting started shows too", () => {
  const story = read('stories/examples/FirstApp.tsx');
  expect(examplesIn('README.md')[0]).toBe(story);
  expect(examplesIn('docs/getting-started.md')).toContain(story);
});
