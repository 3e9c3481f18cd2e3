import { parseKeys, resolveMod } from '../../core/keys/names.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { wordWrap } from '../markup/wrap.js';

/** The options of `page`. */
export interface PageOptions {
  /**
   * The text shown while the pager waits for a key. @default '-- more --' in reverse video, and a hint about
   * the keys
   */
  prompt?: string;
  /** The keys that show the next page. @default ['Space', 'PageDown'] */
  pageKeys?: readonly string[];
  /** The keys that show one more row. @default ['Enter', 'ArrowDown'] */
  lineKeys?: readonly string[];
  /** The keys that quit. @default ['q', 'Escape', 'Ctrl-c'] */
  quitKeys?: readonly string[];
  /** Aborting it stops the pager, and the promise rejects with an `AbortError`. */
  signal?: AbortSignal;
}

/**
 * Prints text one screen at a time, like `more`, wrapped to the terminal's width. Resolves to `true` if the
 * user reached the end, and `false` if the user quit.
 */
export async function page(terminal: Terminal, text: string, options: PageOptions = {}): Promise<boolean> {
  const { prompt = '\x1b[7m -- more -- \x1b[27m Space: page, Enter: line, q: quit', signal } = options;
  const {
    pageKeys = ['Space', 'PageDown'],
    lineKeys = ['Enter', 'ArrowDown'],
    quitKeys = ['q', 'Escape', 'Ctrl-c'],
  } = options;
  const { output, views } = portOf(terminal);
  const isMac = views.some((view) => view.isMac);
  const [pages, lines, quits] = [pageKeys, lineKeys, quitKeys].map((keys) =>
    keys.flatMap((key) => parseKeys(resolveMod(key, isMac))),
  );
  const size = () => terminal.store.getState().output;
  const rows = wordWrap(text.replace(/\r?\n$/, ''), size().cols).split('\n');
  const screenful = () => Math.max(1, size().rows - 1);

  for (let shown = 0, step = screenful(); ; ) {
    if (step) terminal.println(rows.slice(shown, shown + step).join('\r\n'));
    shown += step;
    if (shown >= rows.length) return true;
    const erasePrompt = output.printTemporary(wordWrap(prompt, size().cols).split('\n')[0]!);
    const key = await terminal.getc({ signal });
    erasePrompt();
    const name = key === ' ' ? 'Space' : key;
    if (quits!.includes(name)) {
      terminal.print('\x1b[m');
      return false;
    }
    if (pages!.includes(name)) step = screenful();
    else step = lines!.includes(name) ? 1 : 0;
  }
}
