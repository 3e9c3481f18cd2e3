/** An ISO timestamp, as CI services and container runtimes put before each line. */
const TIMESTAMP = /\d{4}-\d\d-\d\dT\d\d:\d\d[\d:.,]{0,14}(?:Z|[+-]\d\d:?\d\d)?/;
/** The maximum length of a timestamp, including Jenkins' brackets and the following space. */
export const MAX_TIMESTAMP_LENGTH = 39;

const LEADING = /* @__PURE__ */ (() =>
  new RegExp(`(?:${TIMESTAMP.source}|\\[${TIMESTAMP.source}\\])(?: |$)`, 'my'))();

/** The length of the timestamp at an offset, including its space, or 0 if there is none. */
export function timestampLength(text: string, at = 0): number {
  LEADING.lastIndex = at;
  return text[at + (text[at] === '[' ? 11 : 10)] === 'T' && LEADING.test(text) ? LEADING.lastIndex - at : 0;
}

/** Whether this text could be the start of a timestamp. */
export const mayBecomeTimestamp = (text: string): boolean =>
  text.length < MAX_TIMESTAMP_LENGTH && /^\[?\d{0,4}(-[\d:.,TZ+-]*\]?)?$/.test(text);
