/** A piece of `%` markup. `stray` is a `%` that starts nothing. */
export type Token =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'clear' | 'stray' }
  | { readonly kind: 'style'; readonly letter: string; readonly on: boolean }
  | { readonly kind: 'color'; readonly label: string };

const MARKUP =
  /[^%]+|%(?:[+-]?c(?:\((?<label>[^)%]*)\)|(?<digit>[\da-fA-F]))|(?<sign>[+-])(?<letter>[a-zA-Z])|CS|n|%)?/g;

const ESCAPED = /* @__PURE__ */ new Map([
  ['%n', '\n'],
  ['%%', '%'],
]);

export function tokenize(text: string): Token[] {
  return Array.from(text.matchAll(MARKUP), ({ 0: whole, groups, index }): Token => {
    const { label, digit, sign, letter } = groups!;
    if (label !== undefined || digit) return { kind: 'color', label: label ?? digit! };
    if (letter) return { kind: 'style', letter: letter.toLowerCase(), on: sign === '+' };
    if (whole === '%CS') return { kind: 'clear' };
    if (whole === '%' && index < text.length - 1) return { kind: 'stray' };
    return { kind: 'text', text: ESCAPED.get(whole) ?? whole };
  });
}
