/** A shorter overlap may well be chance. */
const SHORTEST = 16;

/** For each length of a start of `text`, that of the longest shorter start that it ends in. */
function bordersOf(text: string): Int32Array {
  const borders = new Int32Array(text.length + 1);
  for (let at = 1, length = 0; at < text.length; at++) {
    length = extended(text, borders, length, text.charCodeAt(at));
    borders[at + 1] = length;
  }
  return borders;
}

/** How much of the start of `text` is matched, when `code` follows a match of `from`. */
function extended(text: string, borders: Int32Array, from: number, code: number): number {
  let length = from;
  while (length && text.charCodeAt(length) !== code) length = borders[length]!;
  return text.charCodeAt(length) === code ? length + 1 : 0;
}

/**
 * How much of the start of `replay` repeats the end of `old`; 0 in doubt. Text that only repeats itself, as that of
 * `yes` does, cannot be placed. `isWhole` says that `old` is all that there ever was.
 */
export function overlap(old: string, replay: string, isWhole: boolean): number {
  if (isWhole && replay.startsWith(old)) return old.length;
  // The server may keep more than we do.
  const inside = isWhole ? -1 : replay.indexOf(old);
  if (inside >= 0) return inside + old.length;
  const start = replay.slice(0, old.length);
  const borders = bordersOf(start);
  let length = 0;
  for (let at = old.length - start.length; at < old.length; at++)
    length = extended(start, borders, length, old.charCodeAt(at));
  return length < SHORTEST || 2 * borders[length]! > length ? 0 : length;
}
