import { styledLines } from '../../core/screen/lines/read-lines.js';
import type { Span } from '../../core/screen/style/spans.js';
import { inDarkTheme } from '../../core/screen/style/stock-colors.js';
import { safeLink } from '../../core/screen/style/style.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { channelsOf } from '../../view/dom/palette.js';
import { cssFor } from '../../view/dom/screen/draw/span-css.js';
import { withUrlLinks } from '../../view/dom/screen/links/links.js';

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

/**
 * Returns the log as HTML: one `<pre>` with the text of `getText`, in the dark theme's colours. The text is
 * escaped, and no stylesheet is needed.
 */
export function toHtml(terminal: Terminal): string {
  const lines = Array.from(styledLines(portOf(terminal).log), ({ spans }) =>
    withUrlLinks(spans).map(spanHtml).join(''),
  );
  const style = `margin:0;padding:12px;background:var(--_background);color:var(--_foreground);font-family:ui-monospace,monospace;white-space:pre-wrap;overflow-wrap:anywhere`;
  // HTML parsers drop a newline right after <pre>, so add one if the log starts with an empty line.
  return `<pre style="${inDarkTheme(style)}">${lines[0] === '' && lines.length > 1 ? '\n' : ''}${lines.join('\n')}</pre>`;
}
