/** A `keyCode`, and whether Ctrl, Shift and Alt must be held. Other modifiers may be held too. */
type Shortcut = [keyCode: number, ctrl: boolean, shift: boolean, alt: boolean];
/** The keyboard shortcuts, by function name. Each entry of `sck` is `[keyCode, ctrl, shift, alt]`. */
export type Functions = Record<string, { sck: Shortcut[] }>;

const KEY_CODES: Record<string, number> = {
  Backspace: 8,
  Enter: 13,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Delete: 46,
};

/** The key of each built-in function, and the letter that does the same with Ctrl. */
export const DEFAULT_KEYS: Record<string, readonly [key: string, letter?: string]> = {
  back: ['ArrowLeft', 'b'],
  forward: ['ArrowRight', 'f'],
  home: ['Home', 'a'],
  end: ['End', 'e'],
  prev: ['ArrowUp', 'p'],
  next: ['ArrowDown', 'n'],
  return: ['Enter'],
  backspace: ['Backspace', 'h'],
  delete: ['Delete', 'd'],
};

export const keyCodeOf = (key: string): number =>
  KEY_CODES[key] ?? (/^[a-z\d ]$/i.test(key) ? key.toUpperCase().charCodeAt(0) : 0);

export function defaultFunctions(): Functions {
  const entries = Object.entries(DEFAULT_KEYS).map(([name, [key, letter]]) => {
    const sck: Shortcut[] = [[keyCodeOf(key), false, false, false]];
    if (letter) sck.push([keyCodeOf(letter), true, false, false]);
    return [name, { sck }];
  });
  return Object.fromEntries(entries);
}

/**
 * The name of the function that a key calls. If several match, the one that requires the most modifiers wins.
 */
export function functionFor(
  functions: Functions,
  keyCode: number,
  held: readonly boolean[] = [],
): string | undefined {
  const matches = Object.entries(functions).flatMap(([name, { sck }]) =>
    sck
      .filter(
        ([code, ...required]) => code === keyCode && required.every((needed, at) => !needed || held[at]),
      )
      .map(([, ...required]) => ({ name, modifiers: required.filter(Boolean).length })),
  );
  return matches.sort((a, b) => b.modifiers - a.modifiers)[0]?.name;
}
