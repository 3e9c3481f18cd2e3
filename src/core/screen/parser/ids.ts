// A sequence is known by an integer: its final character, and above that its intermediate and its private marker.

/** The id of a sequence written as those characters, such as `'?J'`. */
export const idOf = (name: string): number =>
  [...name].reduce((id, char) => (id << 8) | char.charCodeAt(0), 0);

/** A table that is written by name, to be looked up by id. */
export const byId = <Action>(table: Record<string, Action>): Map<number, Action> =>
  new Map(Object.entries(table).map(([name, action]) => [idOf(name), action]));

/** Select Graphic Rendition. */
export const SGR = 0x6d;
