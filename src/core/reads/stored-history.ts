const VERSION = 1;

/** The lines under `key`, or `undefined` if nothing is stored. Throws if storage is blocked, or holds anything this release cannot read. */
export function loadLines(key: string): string[] | undefined {
  const stored = localStorage.getItem(key);
  if (stored === null) return undefined;
  const { version, lines } = Object(JSON.parse(stored));
  if (version > VERSION)
    throw new Error(`it has format version ${version}, and this release reads ${VERSION}`);
  if (version === VERSION && Array.isArray(lines) && lines.every((line) => typeof line === 'string'))
    return lines;
  throw new Error('it is not a stored history');
}

/**
 * Adds a line to the list as it is stored now, so other tabs' lines are kept and unreadable data is never
 * overwritten. A list that is already longer than `size` keeps its length. If nothing is stored yet, the list
 * starts with `defaults`.
 */
export function storeLine(key: string, line: string, size: number, defaults: readonly string[]): void {
  const stored = loadLines(key);
  const kept = [...(stored ?? defaults), line].slice(-Math.max(size, stored?.length ?? 0));
  localStorage.setItem(key, JSON.stringify({ version: VERSION, lines: kept }));
}
