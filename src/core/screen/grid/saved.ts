// Private OSC strings that `serialize` writes, for state that no standard sequence can restore in a terminal
// that is not attached.
import { createEmbed } from '../style/spans.js';
import type { Screen } from './screen.js';

/**
 * The OSC number of these strings. As a second parameter of ECH, it keeps the last cell while a wrap is
 * pending.
 */
export const SAVED = 7727;

/** Encodes newlines and tabs, which an OSC string cannot contain. */
const packed = (text: string) => text.replaceAll('\n', '\u2028').replaceAll('\t', '\u2029');
const unpacked = (text: string) => text.replaceAll('\u2028', '\n').replaceAll('\u2029', '\t');

/**
 * Makes the cursor's row part of an element. A React element cannot be saved, so its text is shown instead.
 */
function restoreElement({ row, grid, cursor, scrollback }: Screen, text: string | undefined): void {
  const above = cursor.y ? grid[cursor.y - 1]!.embed : scrollback.lastEmbed;
  row.reset();
  if (text !== undefined || !above) row.embed = [createEmbed(text, 1, text ?? ''), 0];
  else {
    row.embed = [above[0], above[1] + 1];
    above[0].rows = above[1] + 2;
  }
}

const ACTIONS = {
  widths: (screen, value) => Object.assign(screen, { countsCodePoints: value === '1' }),
  modes: (screen, resume) => Object.assign(screen, { resume }),
  wrapped: ({ row }) => Object.assign(row, { wrapped: true }),
  element: (screen, text) => restoreElement(screen, unpacked(text)),
  more: (screen) => restoreElement(screen, undefined),
} satisfies Record<string, (screen: Screen, value: string) => unknown>;

export const savedString = (name: keyof typeof ACTIONS, value: string | number = ''): string =>
  `\x1b]${SAVED};${name};${packed(String(value))}\x1b\\`;

/** Handles the text after the OSC number. */
export function handleSavedString(screen: Screen, text: string): void {
  const name = text.slice(0, text.indexOf(';'));
  if (Object.hasOwn(ACTIONS, name))
    ACTIONS[name as keyof typeof ACTIONS](screen, text.slice(name.length + 1));
}
