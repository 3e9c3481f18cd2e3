/** The shortest overlap to trust. A shorter overlap may be a coincidence. */
const MIN_OVERLAP = 16;

/**
 * The Knuth-Morris-Pratt table: for each prefix of `text`, the length of the longest shorter prefix that it
 * ends with.
 */
function bordersOf(text: string): Int32Array {
  const borders = new Int32Array(text.length + 1);
  for (let at = 1, length = 0; at < text.length; at++) {
    length = extended(text, borders, length, text.charCodeAt(at));
    borders[at + 1] = length;
  }
  return borders;
}

/** The length of the matched prefix of `text`, after a match of length `from` is followed by `code`. */
function extended(text: string, borders: Int32Array, from: number, code: number): number {
  let length = from;
  while (length && text.charCodeAt(length) !== code) length = borders[length]!;
  return text.charCodeAt(length) === code ? length + 1 : 0;
}

/**
 * How many characters at the start of `replay` repeat the end of `old`. Returns 0 when unsure, as for
 * repetitive text such as the output of `yes`. `isWhole` means that `old` is all the output so far.
 */
export function overlap(old: string, replay: string, isWhole: boolean): number {
  if (isWhole && replay.startsWith(old)) return old.length;
  // The server may keep more old output than we do.
  const inside = isWhole ? -1 : replay.indexOf(old);
  if (inside >= 0) return inside + old.length;
  const start = replay.slice(0, old.length);
  const borders = bordersOf(start);
  let length = 0;
  for (let at = old.length - start.length; at < old.length; at++)
    length = extended(start, borders, length, old.charCodeAt(at));
  return length < MIN_OVERLAP || 2 * borders[length]! > length ? 0 : length;
}
