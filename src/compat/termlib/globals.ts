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

/** The parts of a terminal that `TermGlobals` uses. */
interface InputTarget {
  readonly closed: boolean;
  readonly lock: boolean;
  focus(): void;
}

interface KeyboardInput {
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

/** Creates `TermGlobals`, the state and helpers that all terminals share. */
export function createGlobals<Terminal extends InputTarget>(
  keyboardOf: (terminal: Terminal) => KeyboardInput,
) {
  let active: Terminal | null = null;

  /** Sends input to the active terminal. Returns `false` if no terminal accepts input now. */
  function send(use: (keyboard: KeyboardInput) => void): boolean {
    if (!active || active.closed || active.lock || globals.keylock) return false;
    use(keyboardOf(active));
    return true;
  }

  const globals = {
    /** The codes of the keys that type no text, by name. */
    termKey,
    /** The `termKey` code for each `DOM_VK_` key name. */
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

    /** While this is true, no terminal accepts keys. */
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
    /** Gives the keyboard to a terminal. */
    setFocus: (terminal: Terminal): void => terminal.focus(),

    /**
     * The word-wrap rule for each character code: 1 is white space, 2 breaks after, 3 breaks before, and 4 is
     * a soft break.
     */
    wrapChars: { 9: 1, 10: 1, 12: 4, 13: 1, 32: 1, 40: 3, 45: 2, 61: 2, 91: 3, 94: 3, 123: 3 } as Record<
      number,
      number
    >,

    /** The first part of the pager's prompt. */
    lcMorePrompt1: ' -- MORE -- ',
    /** The style of `lcMorePrompt1`. The name is misspelled as in termlib.js. */
    lcMorePromtp1Style: 1,
    /** The second part of the pager's prompt. */
    lcMorePrompt2: " (Type: space to continue, 'q' to quit)",
    /** The style of `lcMorePrompt2`. */
    lcMorePrompt2Style: 0,
    /** The code of the key that quits the pager. The default is `q`. */
    lcMoreKeyAbort: 113,
    /** The code of the key that shows the next page. The default is Space. */
    lcMoreKeyContinue: 32,

    /**
     * Defines a style: its bit (a power of 2 up to 128), its markup letter, and the HTML that opens and
     * closes it.
     */
    assignStyle,
    /**
     * The HTML that opens each style, by the style's bit. Only its tags, classes and inline styles are used.
     */
    termStyleOpen,
    /** The HTML that closes each style. It is kept for old programs, and is not used for drawing. */
    termStyleClose,
    /** The number of each colour name, starting at 1. */
    nsColors,
    /** The six hex digits of each named colour, by its number. */
    nsColorCodes,
    /** The number of each web colour, by its six hex digits. */
    webColors,
    /** The six hex digits of each web colour, by its number. */
    webColorCodes,
    /**
     * The markup that `mapANSI` uses for each SGR code. The name is misspelled as in the termlib.js manual.
     */
    ANIS_SGR_codes: sgrMarkup,
    /** Rounds hex digits to the nearest web colour. Returns '' if the digits are not a colour. */
    webifyColor,
    /** Changes one of the numbered colours, given by its name or number. */
    setColor,
    /** Returns the number of a colour label, or 0 if the label is unknown. */
    getColorCode,
    /** Returns the CSS colour of one of the numbered colours. */
    getColorString,

    /** Pads a value with zeros on the left. */
    normalize: (value: number | string, length: number): string => String(value).padStart(length, '0'),
    /** Pads a value with spaces on the left. */
    fillLeft: (value: unknown, length: number): string => String(value).padStart(length),
    /** Adds spaces on the left, to centre text in `length` columns. */
    center: (text: string, length: number): string =>
      ' '.repeat(Math.max(0, Math.ceil((length - String(text).length) / 2))) + text,
    /** Replaces every occurrence of `wanted` in `text`. */
    stringReplace: (wanted: string, replacement: string, text: string): string =>
      String(text).split(wanted).join(replacement),

    /**
     * Presses the key with the code `which`, for an on-screen keyboard. Returns whether a terminal accepted
     * input.
     */
    keyHandler: ({ which }: { which: number }): boolean => send((keyboard) => keyboard.press(keyOf(which))),
    /**
     * Handles the `keydown` of a key that types no text, such as an arrow. Returns `false` if it used the
     * key, as old event handlers do.
     */
    keyFix(event: Partial<KeyboardEvent>): boolean {
      const key = KEY_FOR_CODE[event.keyCode ?? 0];
      if (!key || event.defaultPrevented || !send((keyboard) => keyboard.press(key))) return true;
      event.preventDefault?.();
      event.stopPropagation?.();
      return false;
    },
    /** Inserts text in the active terminal's input line. Returns `false` if no terminal accepts input. */
    insertText: (text: string): boolean => send((keyboard) => keyboard.paste(String(text))),
    /** Enters each line of the text in turn. Returns `false` if no terminal accepts input. */
    importEachLine: (text: string): boolean => send((keyboard) => keyboard.enterLines(linesOf(text))),
    /** Enters several lines as a single input. Returns `false` if no terminal accepts input. */
    importMultiLine: (text: string): boolean => send((keyboard) => keyboard.enterWhole(linesOf(text))),

    /** Sets the text of the element with this id. The text is not parsed as HTML. */
    writeElement: (id: string, text: string): void =>
      withElement(id, (element) => element.replaceChildren(text)),
    /** Sets the `left` and `top` of the element with this id, in pixels. */
    setElementXY: (id: string, x: number, y: number): void =>
      withElement(id, ({ style }) => Object.assign(style, { left: `${x}px`, top: `${y}px` })),
    /** Shows or hides the element with this id. */
    setVisible: (id: string, visible: unknown): void =>
      withElement(id, ({ style }) => style.setProperty('visibility', visible ? 'visible' : 'hidden')),
    /** Sets the CSS `display` of the element with this id. */
    setDisplay: (id: string, display: string): void =>
      withElement(id, ({ style }) => style.setProperty('display', display)),
  };
  return globals;
}
