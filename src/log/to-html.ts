import { linksIn } from '../dom/screen/links.js';
import { channelsOf } from '../dom/screen/palette.js';
import { cssFor } from '../dom/screen/span-css.js';
import { restyle, type Span, sliceSpans, spanText } from '../screen/spans.js';
import { safeLink } from '../screen/style.js';
import { portOf } from '../store/port.js';
import type { Terminal } from '../store/types.js';
import { logicalLines } from './logical-lines.js';

/** The dark theme, as in the stylesheet. */
const THEME: Record<string, string> = {
  background: '#12151c',
  foreground: '#dde3ee',
  ink: '#7d869b #ff7b82 #6fd690 #ebc870 #7cb3ff #d49bff #62d4e3 #c8cfdc #8d96aa #ff9da2 #96eab0 #f8df9a #a3caff #e4bdff #93e7f2 #ffffff',
  paint:
    '#000000 #c4262e #2fb457 #d9b430 #2456c8 #a23bbd #26b3c6 #e5e5e5 #666e80 #ff6168 #62e58b #ffe46b #6ba4ff #e18cff #70e8f7 #ffffff',
};

/** Puts the theme's colours in place of the variables that stand for them. */
const resolve = (css: string) =>
  css
    .replace(/var\(--termline-ansi-\d+,(.*?\))\)/g, '$1')
    .replace(
      /var\(--_([a-z]+)(\d*)\)/g,
      (_, name: string, index: string) => THEME[name]!.split(' ')[Number(index)]!,
    );

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const escapeHtml = (text: string) => text.replace(/[&<>"']/g, (char) => ENTITIES[char]!);
const kebab = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function spanHtml({ text, style }: Span): string {
  const {
    animation: _,
    display: __,
    ...css
  } = cssFor(style, { palette: (color) => channelsOf(resolve(color)) });
  const declarations = Object.entries(css).flatMap(([name, value]) =>
    value ? [`${kebab(name)}:${resolve(value)}`] : [],
  );
  const html = declarations.length
    ? `<span style="${declarations.join(';')}">${escapeHtml(text)}</span>`
    : escapeHtml(text);
  const href = safeLink(style.link);
  return href
    ? `<a href="${escapeHtml(href)}" rel="noopener noreferrer" style="color:inherit">${html}</a>`
    : html;
}

function withAddresses(spans: readonly Span[]): readonly Span[] {
  return linksIn({ first: 0, text: spanText(spans), starts: [0], cut: false }).reduce(
    (linked, { from, to, change }) =>
      sliceSpans(spans, from, to).some(({ style }) => style.link)
        ? linked
        : restyle(linked, from, to, change),
    spans,
  );
}

/** The log as one `<pre>` in the dark theme. It is escaped, and needs no stylesheet. */
export function toHtml(terminal: Terminal): string {
  const lines = Array.from(logicalLines(portOf(terminal).log), ({ spans }) =>
    withAddresses(spans).map(spanHtml).join(''),
  );
  const style = `margin:0;padding:12px;background:${THEME.background};color:${THEME.foreground};font-family:ui-monospace,monospace;white-space:pre-wrap;overflow-wrap:anywhere`;
  // A parser drops a newline that comes straight after <pre>, so one that belongs to the log needs another before it.
  return `<pre style="${style}">${lines[0] === '' && lines.length > 1 ? '\n' : ''}${lines.join('\n')}</pre>`;
}
