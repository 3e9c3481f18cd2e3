// A sequence's id is an integer. Its low byte is the final character, and the higher bytes are the
// intermediate and the private prefix.

/** The id of a sequence written as those characters, such as `'?J'`. */
export const idOf = (name: string): number =>
  [...name].reduce((id, char) => (id << 8) | char.charCodeAt(0), 0);

/** Converts a table keyed by sequence name to a map keyed by id. */
export const byId = <Action>(table: Record<string, Action>): Map<number, Action> =>
  new Map(Object.entries(table).map(([name, action]) => [idOf(name), action]));

/** Select Graphic Rendition. */
export const SGR = 0x6d;
