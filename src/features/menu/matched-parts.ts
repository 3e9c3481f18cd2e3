/**
 * Splits a label into parts, where every second part matches letters of `word`. A contiguous match is
 * preferred.
 */
export function matchedParts(label: string, word: string): string[] {
  const [chars, wanted] = [[...label], [...word].map((char) => char.toLowerCase())];
  const lower = chars.map((char) => char.toLowerCase());
  // A label may show only the end of the completed text, such as the file name of a path.
  const isAt = (part: string[], at: number) => part.every((char, index) => lower[at + index] === char);
  const start = lower.findIndex((_, at) => isAt(wanted, at));
  const tail = wanted.findIndex((_, at) => /\W/.test(wanted[at - 1] ?? 'a') && isAt(wanted.slice(at), 0));
  const letters = start < 0 && tail > 0 ? wanted.slice(tail) : wanted;
  const parts = [''];
  let next = 0;
  chars.forEach((char, at) => {
    const isMatch = at >= start && lower[at] === letters[next];
    if (isMatch) next++;
    if (isMatch !== (parts.length % 2 === 0)) parts.push('');
    parts[parts.length - 1] += char;
  });
  return next === letters.length ? parts : [label];
}
