import type { CSSProperties, HTMLAttributes, ReactElement, ReactNode } from 'react';
import type { Span } from '../../core/screen/style/spans.js';
import { PLAIN, type Style, safeLink } from '../../core/screen/style/style.js';
import { check, oneOf } from '../../core/store/checks.js';
import { withUrlLinks } from '../../view/dom/screen/links/links.js';
import { checkTheme, type ThemeProp } from '../../view/dom/theme.js';
import { StaticColors } from './static-colors.js';
import { staticLines } from './static-text.js';

type Text = string | number | false | null | undefined;

/** The props of `Ansi`. Any other prop is an attribute of its element. */
export interface AnsiProps extends Omit<HTMLAttributes<HTMLElement>, 'children' | 'dangerouslySetInnerHTML'> {
  /** The text, with its ANSI escape sequences. */
  children?: Text | readonly Text[];
  /**
   * `'dark'`, `'light'`, `'auto'` to follow the user's system, or your own colours. A `pre` is dark by default.
   * A `span` follows the page's `color-scheme`, both by default and with `'auto'`.
   */
  theme?: ThemeProp | undefined;
  /** `'pre'` is a box in the theme's colours. `'span'` takes the font and background around it. @default 'pre' */
  as?: 'pre' | 'span' | undefined;
  /** Whether plain addresses become links. OSC 8 links always do. @default true */
  linkify?: boolean | undefined;
}

const BOX: CSSProperties = {
  overflow: 'auto',
  whiteSpace: 'pre',
  padding: 'var(--termline-padding,12px)',
  borderRadius: 'var(--termline-radius,8px)',
  fontFamily:
    'var(--termline-font-family,ui-monospace,SFMono-Regular,Menlo,Consolas,"DejaVu Sans Mono",monospace)',
  fontSize: 'var(--termline-font-size,14px)',
  lineHeight: 'var(--termline-row-height,1.36)',
};
const IN_TEXT: CSSProperties = { whiteSpace: 'pre-wrap', color: 'var(--termline-foreground,currentcolor)' };
const LINK: CSSProperties = { color: 'inherit', textDecoration: 'underline' };

function textOf(children: AnsiProps['children']): string {
  const parts = [children].flat().filter((part) => part || part === 0);
  for (const part of parts)
    check('The children of <Ansi>', part, ['text', (value) => typeof value !== 'object']);
  return parts.join('');
}

/** Makes the nodes for lines of spans. Unstyled text needs no element, and spans in a row with one address share a link. */
function nodesOf(lines: readonly (readonly Span[])[], cssOf: (style: Style) => CSSProperties): ReactNode[] {
  const nodes: ReactNode[] = [];
  let link = '';
  /** Where the next node goes: in `nodes`, or among the children of the current link. */
  let siblings = nodes;
  function add({ text, style }: Span) {
    if (style.link !== link) {
      link = style.link;
      const href = safeLink(link);
      siblings = href ? [] : nodes;
      if (href)
        nodes.push(
          <a
            key={nodes.length}
            href={href}
            title={href}
            target="_blank"
            rel="noopener noreferrer"
            style={LINK}
          >
            {siblings}
          </a>,
        );
    }
    const last = siblings.length - 1;
    if (style !== PLAIN)
      siblings.push(
        <span key={siblings.length} style={cssOf(style)}>
          {text}
        </span>,
      );
    else if (typeof siblings[last] === 'string') siblings[last] += text;
    else siblings.push(text);
  }
  lines.forEach((spans, at) => {
    if (at) add({ text: '\n', style: PLAIN });
    for (const span of spans) add(span);
  });
  return nodes;
}

/**
 * Shows ANSI text that never changes, such as a command's output in a docs page. It has no state and needs no
 * stylesheet, so it works in a Server Component and without JavaScript.
 *
 * @example
 * ```tsx
 * <Ansi theme="auto">{'\x1b[32m✔\x1b[0m 12 tests passed'}</Ansi>
 * ```
 */
export function Ansi({
  children,
  theme,
  as = 'pre',
  linkify = true,
  style,
  ...attributes
}: AnsiProps): ReactElement {
  check('as', as, oneOf('pre', 'span'));
  const isBox = as === 'pre';
  const chosen = theme ?? (isBox ? 'dark' : 'auto');
  checkTheme(chosen);
  const colors = new StaticColors(chosen);
  const known = new Map<Style, CSSProperties>();
  function cssOf(spanStyle: Style): CSSProperties {
    if (!known.has(spanStyle)) {
      const { display, ...css } = colors.span(spanStyle);
      // An inline block fills its row's height with its background, but running text could not wrap inside it.
      known.set(spanStyle, isBox && display ? { ...css, display } : css);
    }
    return known.get(spanStyle)!;
  }
  const lines = staticLines(textOf(children));
  const Tag = as;
  return (
    <Tag
      // A box that scrolls must be able to take focus, for the keyboard.
      {...(isBox && { tabIndex: 0, dir: 'ltr' })}
      {...attributes}
      style={{
        ...colors.variables,
        ...(isBox ? { ...BOX, ...colors.box() } : IN_TEXT),
        ...style,
      }}
    >
      {/* HTML drops a line break that comes directly after <pre>. */}
      <span>{nodesOf(linkify ? lines.map(withUrlLinks) : lines, cssOf)}</span>
    </Tag>
  );
}
