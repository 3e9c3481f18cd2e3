/**
 * Unicode's wide and full-width blocks, and the emoji. A library's table of them would be four times this
 * size.
 */
const WIDE =
  /(?!\p{RI})[\p{EPres}\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4c6\ua960-\ua97c\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6b\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2fb}\u{1d300}-\u{1d376}\u{1f200}-\u{1f265}\u{1fa70}-\u{1faff}\u{20000}-\u{3fffd}]/u;

/** A character's East Asian width in columns. Ambiguous ones are narrow. */
export const eastAsianWidth = (char: string): number => (WIDE.test(char) ? 2 : 1);
