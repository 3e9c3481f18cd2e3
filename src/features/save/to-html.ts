import { styledLines } from '../../core/screen/lines/read-lines.js';
import { restyle, type Span, spanReader, spanText } from '../../core/screen/style/spans.js';
import { inDarkTheme } from '../../core/screen/style/stock-colors.js';
import { safeLink } from '../../core/screen/style/style.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { channelsOf } from '../../view/dom/palette.js';
import { cssFor } from '../../view/dom/screen/draw/span-css.js';
import { linksIn } from '../../view/dom/screen/links/links.js';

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
  } = cssFor(style, { palette: (color) => channelsOf(inDarkTheme(color)) });
  const declarations = Object.entries(css).flatMap(([name, value]) =>
    value ? [`${kebab(name)}:${inDarkTheme(value)}`] : [],
  );
  const html = declarations.length
    ? `<span style="${declarations.join(';')}">${escapeHtml(text)}</span>`
    : escapeHtml(text);
  const href = safeLink(style.link);
  return href
    ? `<a href="${escapeHtml(href)}" rel="noopener noreferrer" style="color:inherit">${html}</a>`
    : html;
}

/** Goes through the line once, however many addresses it has. */
function withAddresses(spans: readonly Span[]): readonly Span[] {
  const text = spanText(spans);
  const take = spanReader(spans);
  const linked = linksIn({ text, cut: false }).flatMap(({ from, to, change }) => {
    const before = take(from);
    const own = take(to);
    return [...before, ...(own.some(({ style }) => style.link) ? own : restyle(own, 0, to - from, change))];
  });
  return [...linked, ...take(text.length)];
}

/** What `getText` gives, as one `<pre>` in the dark theme. It is escaped, and needs no stylesheet. */
export function toHtml(terminal: Terminal): string {
  const lines = Array.from(styledLines(portOf(terminal).log), ({ spans }) =>
    withAddresses(spans).map(spanHtml).join(''),
  );
  const style = `margin:0;padding:12px;background:var(--_background);color:var(--_foreground);font-family:ui-monospace,monospace;white-space:pre-wrap;overflow-wrap:anywhere`;
  // A parser drops a newline that comes straight after <pre>, so one that belongs to the log needs another before it.
  return `<pre style="${inDarkTheme(style)}">${lines[0] === '' && lines.length > 1 ? '\n' : ''}${lines.join('\n')}</pre>`;
}
