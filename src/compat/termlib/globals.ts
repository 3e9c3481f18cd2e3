import { keyOf, termKey } from './keys.js';
import {
  assignStyle,
  getColorCode,
  getColorString,
  setColor,
  termStyleClose,
  termStyleOpen,
  webColors,
  webifyColor,
} from './styles.js';
import type { Terminal } from './terminal.js';

let active: Terminal | null = null;

function withElement(id: string, use: (element: HTMLElement) => void): void {
  const element = globalThis.document?.getElementById(id);
  if (element) use(element);
}

/** Gives text to the active terminal, if it is taking input. */
function send(use: (terminal: Terminal) => void): boolean {
  if (!active || active.closed || active.lock || TermGlobals.keylock) return false;
  use(active);
  return true;
}

const linesOf = (text: string) => String(text).split(/\r\n?|\n/);

/** What all terminals share. */
export const TermGlobals = {
  termKey,
  termDomKeyRef: {
    DOM_VK_LEFT: termKey.LEFT,
    DOM_VK_RIGHT: termKey.RIGHT,
    DOM_VK_UP: termKey.UP,
    DOM_VK_DOWN: termKey.DOWN,
    DOM_VK_BACK_SPACE: termKey.BS,
    DOM_VK_RETURN: termKey.CR,
    DOM_VK_ENTER: termKey.CR,
    DOM_VK_ESCAPE: termKey.ESC,
    DOM_VK_DELETE: termKey.DEL,
    DOM_VK_TAB: termKey.TAB,
  },

  /** While true, no terminal takes keys. */
  keylock: false,
  /** The terminal that has the keyboard. Setting it moves focus there. */
  get activeTerm(): Terminal | null {
    return active;
  },
  set activeTerm(terminal: Terminal | null) {
    if (active === terminal) return;
    active = terminal;
    terminal?.focus();
  },
  setFocus: (terminal: Terminal): void => terminal.focus(),

  /** By character code: 1 white space, 2 break after, 3 break before, 4 soft break. */
  wrapChars: { 9: 1, 10: 1, 12: 4, 13: 1, 32: 1, 40: 3, 45: 2, 61: 2, 91: 3, 94: 3, 123: 3 } as Record<
    number,
    number
  >,

  lcMorePrompt1: ' -- MORE -- ',
  lcMorePromtp1Style: 1,
  lcMorePrompt2: " (Type: space to continue, 'q' to quit)",
  lcMorePrompt2Style: 0,
  lcMoreKeyAbort: 113,
  lcMoreKeyContinue: 32,

  assignStyle,
  termStyleOpen,
  termStyleClose,
  webColors,
  webifyColor,
  setColor,
  getColorCode,
  getColorString,

  normalize: (value: number | string, length: number): string => String(value).padStart(length, '0'),
  fillLeft: (value: unknown, length: number): string => String(value).padStart(length),
  center: (text: string, length: number): string =>
    ' '.repeat(Math.max(0, Math.ceil((length - String(text).length) / 2))) + text,
  stringReplace: (wanted: string, replacement: string, text: string): string =>
    String(text).split(wanted).join(replacement),

  /** Presses a key by its code, as on-screen keyboards do. */
  keyHandler: ({ which }: { which: number }): boolean =>
    send((terminal) => terminal._display.core.terminal.press(keyOf(which))),
  insertText: (text: string): boolean => send((terminal) => terminal._keyboard.paste(String(text))),
  importEachLine: (text: string): boolean =>
    send((terminal) => terminal._keyboard.enterLines(linesOf(String(text).replace(/\r?\n$|\r$/, '')))),
  importMultiLine: (text: string): boolean =>
    send((terminal) => terminal._keyboard.enterWhole(linesOf(text))),

  writeElement: (id: string, text: string): void =>
    withElement(id, (element) => element.replaceChildren(text)),
  setElementXY: (id: string, x: number, y: number): void =>
    withElement(id, ({ style }) => Object.assign(style, { left: `${x}px`, top: `${y}px` })),
  setVisible: (id: string, visible: unknown): void =>
    withElement(id, ({ style }) => style.setProperty('visibility', visible ? 'visible' : 'hidden')),
  setDisplay: (id: string, display: string): void =>
    withElement(id, ({ style }) => style.setProperty('display', display)),
};
