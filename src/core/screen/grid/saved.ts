// Private OSC strings, by which a saved screen says what no standard sequence can to a terminal that is not attached.
import { createEmbed } from '../style/spans.js';
import type { Screen } from './screen.js';

/** Their number. As a second parameter of ECH, it spares the last cell while a wrap is pending. */
export const SAVED = 7727;

/** Text without the two controls that it may hold, which no string can. */
const packed = (text: string) => text.replaceAll('\n', '\u2028').replaceAll('\t', '\u2029');
const unpacked = (text: string) => text.replaceAll('\u2028', '\n').replaceAll('\u2029', '\t');

/** Makes the cursor's row one of an element's. React cannot be saved, so its text is shown in its place. */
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
  widths: (screen, value) => Object.assign(screen, { countsPoints: value === '1' }),
  modes: (screen, resume) => Object.assign(screen, { resume }),
  wrapped: ({ row }) => Object.assign(row, { wrapped: true }),
  element: (screen, text) => restoreElement(screen, unpacked(text)),
  more: (screen) => restoreElement(screen, undefined),
} satisfies Record<string, (screen: Screen, value: string) => unknown>;

export const savedString = (name: keyof typeof ACTIONS, value: string | number = ''): string =>
  `\x1b]${SAVED};${name};${packed(String(value))}\x1b\\`;

/** Acts on what follows the number. */
export function takeSaved(screen: Screen, text: string): void {
  const name = text.slice(0, text.indexOf(';'));
  if (Object.hasOwn(ACTIONS, name))
    ACTIONS[name as keyof typeof ACTIONS](screen, text.slice(name.length + 1));
}
