/** A label in parts, of which every second one is letters of `word`: together if they are so, or else one by one. */
export function matchedParts(label: string, word: string): string[] {
  const [chars, wanted] = [[...label], [...word].map((char) => char.toLowerCase())];
  const lower = chars.map((char) => char.toLowerCase());
  // A label may show only the end of what is completed, as a file's name does of its path.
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
