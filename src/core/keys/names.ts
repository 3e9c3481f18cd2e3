import { isOneGrapheme } from '../text/graphemes.js';

const NAMED =
  'Enter Tab Escape Space Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ArrowRight Clear Undo';
const ALIASES = { esc: 'escape', return: 'enter', del: 'delete', ' ': 'space' } as Record<string, string>;
const MODIFIER = /^(?:(c|ctrl|control|mod)|(m|alt|option)|(meta|cmd|command)|(s|shift))[-+](?=.)/i;

export type Modifiers = readonly [ctrl: boolean, alt: boolean, meta: boolean, shift: boolean];

const FUNCTION_KEY = /^f([1-9]|1\d|2[0-4])$/;

function namedKey(lower: string): string | undefined {
  if (FUNCTION_KEY.test(lower)) return lower.toUpperCase();
  const wanted = ALIASES[lower] ?? lower;
  return NAMED.split(' ').find((name) => [wanted, `arrow${wanted}`].includes(name.toLowerCase()));
}

/** The standard name of a key with these modifiers, or `undefined` if `key` is unknown. */
export function keyName(key: string, [ctrl, alt, meta, shift]: Modifiers): string | undefined {
  const chord = (ctrl ? 'Ctrl-' : '') + (alt ? 'Alt-' : '') + (meta ? 'Meta-' : '');
  const lower = key.toLowerCase();
  if (key > ' ' && isOneGrapheme(key)) {
    if (!chord) return shift ? key.toUpperCase() : key;
    // Shift is part of a symbol such as `_` or `<`. It counts as a modifier only with a letter.
    return chord + (shift && lower !== key.toUpperCase() ? 'Shift-' : '') + lower;
  }
  const named = namedKey(lower);
  return named && chord + (shift ? 'Shift-' : '') + named;
}

function parseStroke(stroke: string, whole: string): string {
  const held: [boolean, boolean, boolean, boolean] = [false, false, false, false];
  let rest = stroke;
  for (let match = MODIFIER.exec(rest); match; match = MODIFIER.exec(rest)) {
    held[match.slice(1).findIndex(Boolean)] = true;
    rest = rest.slice(match[0].length);
  }
  const name = keyName(rest, held);
  if (name) return name;
  throw new TypeError(
    `Unknown key ${JSON.stringify(whole)}. A key is one character, F1 to F24 or one of ${NAMED.replaceAll(' ', ', ')}, after any of Ctrl-, Alt-, Meta-, Mod- and Shift-.`,
  );
}

/** Splits a key or a key sequence into standard key names. Throws on an unknown name. */
export function parseKeys(name: string): string[] {
  const text = String(name);
  return text.split(/(?<=\S) +(?=\S)/).map((stroke) => parseStroke(stroke, text));
}

/** Replaces `Mod-` with `Meta-` on a Mac. On other systems, `parseKeys` reads it as Ctrl. */
export const resolveMod = (name: string, isMac: boolean | undefined): string =>
  isMac ? name.replace(/\bmod(?=[-+].)/gi, 'Meta') : name;

/** The character that a key types, if any. */
export function characterOf(key: string): string | undefined {
  if (key === 'Space') return ' ';
  return isOneGrapheme(key) ? key : undefined;
}

/** What `key` means after Escape: the same key with Alt. */
export const withAlt = (key: string): string => parseStroke(`Alt-${key}`, key);
