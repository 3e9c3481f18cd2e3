/** An ISO time, as CI services and container runtimes put one before each line. */
const TIME = /\d{4}-\d\d-\d\dT\d\d:\d\d[\d:.,]{0,14}(?:Z|[+-]\d\d:?\d\d)?/;
/** With the brackets that Jenkins puts around it, and the space after it. */
export const LONGEST_TIME = 39;

const LEADING = /* @__PURE__ */ (() => new RegExp(`(?:${TIME.source}|\\[${TIME.source}\\])(?: |$)`, 'my'))();

/** The length of the time at an offset, with its space; 0 if there is none. */
export function timeLength(text: string, at = 0): number {
  LEADING.lastIndex = at;
  return text[at + (text[at] === '[' ? 11 : 10)] === 'T' && LEADING.test(text) ? LEADING.lastIndex - at : 0;
}

/** Whether more text could make this a time. */
export const mayBecomeTime = (text: string): boolean =>
  text.length < LONGEST_TIME && /^\[?\d{0,4}(-[\d:.,TZ+-]*\]?)?$/.test(text);
