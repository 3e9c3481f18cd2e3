import { parseKeys, resolveMod, withAlt } from './names.js';

/** The binding of a key that starts a longer sequence, such as Ctrl-x. */
export const PREFIX = Symbol('prefix');

export type KeyTable<Binding> = ReadonlyMap<string, Binding | typeof PREFIX>;

/** Converts a keymap to a table with standard key names. Throws on an unknown key. */
export function compileKeymap<Binding>(
  keymap: Readonly<Record<string, Binding | undefined>>,
  isMac?: boolean,
): KeyTable<Binding> {
  const table = new Map<string, Binding | typeof PREFIX>();
  for (const [name, binding] of Object.entries(keymap)) {
    const strokes = parseKeys(resolveMod(name, isMac));
    if (binding === undefined) continue;
    // Escape is the prefix for Alt, so "Escape f" and "Alt-f" are the same key.
    if (strokes[0] === 'Escape' && strokes[1]) strokes.splice(0, 2, withAlt(strokes[1]));
    for (let length = 1; length < strokes.length; length++)
      table.set(strokes.slice(0, length).join(' '), PREFIX);
    table.set(strokes.join(' '), binding);
  }
  return table;
}

const shiftMayBeIgnored = (keys: string) => keys === 'Shift-Backspace' || /^Alt-Shift-.$/.test(keys);

/**
 * Every binding of `keys`, highest priority first. For a few keys that browsers do not use, the bindings
 * without Shift follow.
 */
export function lookUp<Binding>(
  tables: readonly KeyTable<Binding>[],
  keys: string,
): (Binding | typeof PREFIX)[] {
  const unshifted = shiftMayBeIgnored(keys) ? keys.replace('Shift-', '') : keys;
  return [...new Set([keys, unshifted])].flatMap((name) =>
    tables.filter((table) => table.has(name)).map((table) => table.get(name)!),
  );
}
