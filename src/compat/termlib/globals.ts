import { sgrMarkup } from './ansi-markup.js';
import { keyOf, termKey } from './key-codes.js';
import {
  assignStyle,
  getColorCode,
  getColorString,
  nsColorCodes,
  nsColors,
  setColor,
  termStyleClose,
  termStyleOpen,
  webColorCodes,
  webColors,
  webifyColor,
} from './style-vectors.js';

/** What the globals need of a terminal. */
interface Typable {
  readonly closed: boolean;
  readonly lock: boolean;
  focus(): void;
}

interface Typist {
  press(key: string): void;
  paste(text: string): void;
  enterLines(lines: readonly string[]): void;
  enterWhole(lines: readonly string[]): void;
}

function withElement(id: string, use: (element: HTMLElement) => void): void {
  const element = globalThis.document?.getElementById(id);
  if (element) use(element);
}

const KEY_FOR_CODE: Record<number, string> = {
  8: 'Backspace',
  9: 'Tab',
  27: 'Escape',
  37: 'ArrowLeft',
  38: 'ArrowUp',
  39: 'ArrowRight',
  40: 'ArrowDown',
  46: 'Delete',
};

const linesOf = (text: string) => String(text).split(/\r\n?|\n/);

/** Makes what all terminals share. */
export function createGlobals<Terminal extends Typable>(keyboardOf: (terminal: Terminal) => Typist) {
  let active: Terminal | null = null;

  /** Gives input to the active terminal, if it is taking any. */
  function send(use: (keyboard: Typist) => void): boolean {
    if (!active || active.closed || active.lock || globals.keylock) return false;
    use(keyboardOf(active));
    return true;
  }

  const globals = {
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
    nsColors,
    nsColorCodes,
    webColors,
    webColorCodes,
    /** The spelling is the termlib.js manual's. */
    ANIS_SGR_codes: sgrMarkup,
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
    keyHandler: ({ which }: { which: number }): boolean => send((keyboard) => keyboard.press(keyOf(which))),
    /** Takes a `keydown` of a key that types nothing. Returns `false` if it has, as old handlers do. */
    keyFix(event: Partial<KeyboardEvent>): boolean {
      const key = KEY_FOR_CODE[event.keyCode ?? 0];
      if (!key || event.defaultPrevented || !send((keyboard) => keyboard.press(key))) return true;
      event.preventDefault?.();
      event.stopPropagation?.();
      return false;
    },
    insertText: (text: string): boolean => send((keyboard) => keyboard.paste(String(text))),
    importEachLine: (text: string): boolean => send((keyboard) => keyboard.enterLines(linesOf(text))),
    importMultiLine: (text: string): boolean => send((keyboard) => keyboard.enterWhole(linesOf(text))),

    writeElement: (id: string, text: string): void =>
      withElement(id, (element) => element.replaceChildren(text)),
    setElementXY: (id: string, x: number, y: number): void =>
      withElement(id, ({ style }) => Object.assign(style, { left: `${x}px`, top: `${y}px` })),
    setVisible: (id: string, visible: unknown): void =>
      withElement(id, ({ style }) => style.setProperty('visibility', visible ? 'visible' : 'hidden')),
    setDisplay: (id: string, display: string): void =>
      withElement(id, ({ style }) => style.setProperty('display', display)),
  };
  return globals;
}
