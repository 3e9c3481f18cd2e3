import type { StringHandler } from '../parser/handlers.js';
import { ENCODED_DATA } from '../style/encoded-data.js';
import { applyLink } from '../style/pen.js';
import { handleSavedString, SAVED } from './saved.js';
import type { Screen } from './screen.js';

/** The length limit for the strings that can be long: the clipboard's, and those of a saved screen. */
export const LONG_STRING_LENGTH = 2 ** 20;
export const CLIPBOARD_OSC = 52;

const SAVED_START = `]${SAVED};`;

/** The strings that every terminal understands. */
export const builtInStrings = (screen: Screen): StringHandler[] => [
  {
    start: /^\][02];/,
    handle(text) {
      screen.title = text.slice(3);
    },
  },
  {
    start: /^\]8;/,
    handle(text) {
      screen.cursor.style = applyLink(screen.cursor.style, text);
    },
  },
  {
    start: new RegExp(`^${SAVED_START}`),
    maxLength: LONG_STRING_LENGTH,
    handle: (text) => handleSavedString(screen, text.slice(SAVED_START.length)),
  },
  // Encoded data is ignored here, but a log must swallow all of its lines.
  { start: ENCODED_DATA, spansLines: true },
];
