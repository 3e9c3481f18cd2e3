// Makes each Markdown file under docs/ a docs page of Storybook. Nothing is copied: Vite compiles the file itself.
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Indexer } from 'storybook/internal/types';
import type { Plugin } from 'vite';
import { describePage, linkedFiles, pagesIn } from './pages.ts';

const CONFIG = dirname(dirname(fileURLToPath(import.meta.url)));
const DOCS = join(CONFIG, '../docs');
const TAGS = ['autodocs', 'manual'];

const isPage = (file: string) => file.endsWith('.md') && !relative(DOCS, file).startsWith('..');

/** Entries for Storybook's `stories`. The list sets the order, and the glob finds pages that are added while it runs. */
export const manualFiles = (): string[] => [
  ...pagesIn(DOCS).map((page) => relative(CONFIG, page).replaceAll(sep, '/')),
  '../docs/**/*.md',
];

/** The id of the first page, for the landing page's link. */
export const firstPageId = (): string => describePage(DOCS, pagesIn(DOCS)[0]!).id;

/** Lists a page in the sidebar. */
export const manualIndexer: Indexer = {
  test: /\.md$/,
  async createIndex(file) {
    const { id, title } = describePage(DOCS, file);
    return [{ type: 'story', importPath: file, exportName: 'Page', metaId: id, title, tags: TAGS }];
  },
};

/** The code for a `LinkTarget` of ManualPage.tsx, and the import that it needs, if any. */
function compileLink(file: string, variable: string): { target: string; imports?: string } {
  if (isPage(file)) return { target: `{ path: '/docs/${describePage(DOCS, file).id}--docs' }` };
  if (file === join(DOCS, '../README.md')) return { target: `{ path: '/story/welcome--welcome' }` };
  const [field, query] = /\.(png|jpe?g|gif|svg|webp)$/.test(file) ? ['url', 'url'] : ['text', 'raw'];
  return {
    target: `{ ${field}: ${variable} }`,
    imports: `import ${variable} from ${JSON.stringify(`${file}?${query}`)};`,
  };
}

/** Compiles a page to a stories file whose docs page shows the Markdown. */
export const manualPlugin: Plugin = {
  name: 'manual-pages',
  enforce: 'pre',
  transform(markdown, file) {
    if (!isPage(file)) return undefined;
    const links = [...linkedFiles(file)].map(([address, linked], index) => ({
      address,
      ...compileLink(linked, `file${index}`),
    }));
    const code = `
      import { createElement } from 'react';
      import { ManualPage } from ${JSON.stringify(join(CONFIG, 'manual/ManualPage.tsx'))};
      ${links.map(({ imports = '' }) => imports).join('\n')}
      const links = { ${links.map(({ address, target }) => `${JSON.stringify(address)}: ${target}`).join(', ')} };
      const page = () => createElement(ManualPage, { markdown: ${JSON.stringify(markdown)}, links });
      export default { ...${JSON.stringify({ ...describePage(DOCS, file), tags: TAGS })}, parameters: { docs: { page } } };
      export const Page = { render: () => null };`;
    return { code, map: null };
  },
};
