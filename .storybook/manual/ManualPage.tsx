import { Source } from '@storybook/addon-docs/blocks';
import { type ComponentProps, createContext, useContext } from 'react';
import Markdown, { type Components, type ExtraProps } from 'react-markdown';
import rehypeRaw from 'rehype-raw';
import rehypeSlug from 'rehype-slug';
import remarkGfm from 'remark-gfm';
import { StoryLink } from '../../stories/support/StoryLink.js';
import { LiveStory } from './LiveStory.js';

/** Where a relative link leads: to a page of Storybook, to an image, or to a source file with this text. */
interface LinkTarget {
  path?: string;
  url?: string;
  text?: string;
}

interface ManualPageProps {
  markdown: string;
  /** By the address as the page writes it, without its `#anchor`. */
  links: Record<string, LinkTarget>;
}

const LinksContext = createContext<ManualPageProps['links']>({});

const fileAddresses = new Map<string, string>();

/** An address at which the browser shows `text` as plain text. A static host would offer a `.tsx` file as a download. */
function addressOf(text: string): string {
  if (!fileAddresses.has(text))
    fileAddresses.set(text, URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' })));
  return fileAddresses.get(text)!;
}

function Link({ href, id, children }: ComponentProps<'a'>) {
  const links = useContext(LinksContext);
  if (href === undefined) return <span id={id}>{children}</span>;
  const [address = '', anchor] = href.split('#');
  const { path, url, text } = links[decodeURI(address)] ?? links[address] ?? {};
  if (path || !address) {
    return (
      <StoryLink path={path} anchor={anchor}>
        {children}
      </StoryLink>
    );
  }
  return (
    <a href={text === undefined ? (url ?? href) : addressOf(text)} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

function Picture({ src = '', alt }: ComponentProps<'img'>) {
  return <img src={useContext(LinksContext)[src]?.url ?? src} alt={alt} />;
}

function CodeBlock({ node, children }: ComponentProps<'pre'> & ExtraProps) {
  const code = node?.children[0];
  if (code?.type !== 'element' || code.children[0]?.type !== 'text') return <pre>{children}</pre>;
  const language = /language-(\w+)/.exec(String(code.properties.className))?.[1] ?? 'text';
  return <Source dark code={code.children[0].value} language={language as 'text'} />;
}

const COMPONENTS = {
  a: Link,
  img: Picture,
  pre: CodeBlock,
  table: ({ children }) => (
    <div className="manual-table">
      <table>{children}</table>
    </div>
  ),
  'live-story': LiveStory,
} as Components;

/** Turns each `<!-- story: basics--drop-in -->` that is a block of its own into a live story. */
const remarkLiveStories = () => (tree: { children: { type: string; value?: string }[] }) => {
  for (const node of tree.children) {
    if (node.type === 'html')
      node.value = node.value?.replace(/<!--\s*story:\s*(\S+)\s*-->/g, '<live-story id="$1"></live-story>');
  }
};

/** A page of the manual, with GitHub's tables and heading anchors. */
export function ManualPage({ markdown, links }: ManualPageProps) {
  return (
    <LinksContext.Provider value={links}>
      <div className="manual">
        <Markdown
          remarkPlugins={[remarkGfm, remarkLiveStories]}
          rehypePlugins={[rehypeRaw, rehypeSlug]}
          components={COMPONENTS}
        >
          {markdown}
        </Markdown>
      </div>
    </LinksContext.Provider>
  );
}
