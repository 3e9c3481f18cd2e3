import { styledLines } from '../screen/lines/read-lines.js';
import { sgrParameters } from '../screen/style/sgr-text.js';
import { DEFAULT_COLOR, PLAIN, type Style } from '../screen/style/style.js';
import { portOf } from '../store/port.js';
import type { Terminal } from '../store/types.js';

/** ANSI text that, printed into a new terminal of any width, gives the same log: its text, styles and links. */
export function serialize(terminal: Terminal): string {
  let sgr = sgrParameters(PLAIN);
  let link = '';
  /** The sequences that change the pen to `style`. */
  function change(style: Style): string {
    const [oldSgr, oldLink] = [sgr, link];
    sgr = sgrParameters(style);
    link = style.link;
    return (sgr === oldSgr ? '' : `\x1b[${sgr}m`) + (link === oldLink ? '' : `\x1b]8;;${link}\x1b\\`);
  }
  const lines = Array.from(styledLines(portOf(terminal).log.main), ({ spans, tail }) => {
    const text = spans.map(({ text, style }) => change(style) + text.replaceAll('\n', '\r\n')).join('');
    const colored = tail.slice(0, tail.findLastIndex(({ style }) => style.bg !== DEFAULT_COLOR) + 1);
    const erased = colored.map(
      ({ text: { length }, style }) => `${change(style)}\x1b[${length}X\x1b[${length}C`,
    );
    // At a width that the text fills, the erasing falls on its last cell, unless that is protected.
    return (erased.length ? `\x1bV${text}\x1bW${erased.join('')}\x1b[0"q` : text) + change(PLAIN);
  });
  return lines.join('\r\n');
}
