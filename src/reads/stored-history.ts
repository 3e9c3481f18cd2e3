const VERSION = 1;

/** The lines under `key`. Throws if storage is blocked, or holds anything this release cannot read. */
export function loadLines(key: string): string[] {
  const stored = localStorage.getItem(key);
  if (stored === null) return [];
  const { version, lines } = Object(JSON.parse(stored));
  if (version > VERSION)
    throw new Error(`it has format version ${version}, and this release reads ${VERSION}`);
  if (version === VERSION && Array.isArray(lines) && lines.every((line) => typeof line === 'string'))
    return lines;
  throw new Error('it is not a stored history');
}

/**
 * Adds a line to what is stored now, so that other tabs' lines are kept, and nothing unreadable is overwritten.
 * A list that is already longer than `size` stays as long.
 */
export function storeLine(key: string, line: string, size: number): void {
  const lines = loadLines(key);
  const kept = [...lines, line].slice(-Math.max(size, lines.length));
  localStorage.setItem(key, JSON.stringify({ version: VERSION, lines: kept }));
}
