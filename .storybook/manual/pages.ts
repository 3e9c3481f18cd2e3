// Finds the manual's Markdown files, and works out their titles, their order and where their links lead.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';

const INLINE_LINK = /\]\(<?([^)\s>]+)/;
const LINK_DEFINITION = /^\[[^\]]+\]:\s*(\S+)/;
const HTML_LINK = /\b(?:href|src)="([^"]+)"/;
const LINK = new RegExp(
  [INLINE_LINK, LINK_DEFINITION, HTML_LINK].map(({ source }) => source).join('|'),
  'gm',
);

/** The addresses that `page` links to, in order, without their `#anchor`. */
const addressesIn = (page: string) =>
  [...readFileSync(page, 'utf8').matchAll(LINK)].map(
    ([, inline, defined, html]) => (inline ?? defined ?? html)!.split('#')[0]!,
  );

/** The files that `page` links to, by address. A link to a folder leads to the first page in it. */
export function linkedFiles(page: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const address of addressesIn(page)) {
    let file = resolve(dirname(page), address.replaceAll('%20', ' '));
    if (!address || !existsSync(file)) continue;
    if (statSync(file).isDirectory()) file = pagesIn(file)[0] ?? file;
    if (statSync(file).isFile()) files.set(address, file);
  }
  return files;
}

/** Every Markdown file under `folder`: its README.md, the pages that it links to in that order, and then the rest by name. */
export function pagesIn(folder: string): string[] {
  const pages = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .sort()
    .map((name) => join(folder, name));
  const index = join(folder, 'README.md');
  if (!pages.includes(index)) return pages;
  const linked = addressesIn(index).map((address) => resolve(folder, address));
  return [...new Set([index, ...linked.filter((file) => pages.includes(file)), ...pages])];
}

/** Storybook's id and sidebar title for a page. `guides/forms.md` gets `manual-guides-forms` and `Manual/Guides/<its heading>`. */
export function describePage(folder: string, page: string): { id: string; title: string } {
  const parts = relative(folder, page).replace(/\.md$/, '').split(sep);
  const heading = /^# (.+)/m.exec(readFileSync(page, 'utf8'))?.[1] ?? basename(page, '.md');
  const sections = parts.slice(0, -1).map((name) => name[0]!.toUpperCase() + name.slice(1));
  // A slash in a title would start another level of the sidebar, so a look-alike takes its place.
  const name = heading.replaceAll('`', '').replaceAll('/', '∕').trim();
  return {
    id: ['manual', ...parts]
      .join('-')
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-'),
    title: ['Manual', ...sections, name].join('/'),
  };
}
