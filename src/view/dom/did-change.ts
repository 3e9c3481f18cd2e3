/** Returns a function that says whether its arguments differ from those of its last call. */
export function didChange(): (...now: unknown[]) => boolean {
  let before: unknown[] | undefined;
  return (...now) => {
    const changed = before?.length !== now.length || now.some((value, at) => value !== before![at]);
    before = now;
    return changed;
  };
}
