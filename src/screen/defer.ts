import { traits, WIDTH } from '../text/code-points.js';
import type { Params, Parser } from './parser.js';
import { applySgr } from './pen.js';
import type { Expand } from './row.js';
import { Screen } from './screen.js';

// Most of a flood scrolls by unseen. So a whole line of text and colours that cannot wrap is kept as it came, and
// is laid out only when something looks at it: by the ordinary interpreter, which makes the result the same.

const MAX_LENGTH = 4096;
const MAX_PARAMS = 16;
const params: Params = { values: /* @__PURE__ */ new Int32Array(MAX_PARAMS), length: 0, colons: 0 };

/** Makes the function that lays deferred lines out, on a screen of its own. */
export function createExpand(interpret: (screen: Screen) => Parser): Expand {
  const screen = new Screen(2 * MAX_LENGTH, 1, () => {});
  const parser = interpret(screen);
  return (text, style) => {
    screen.row.reset();
    screen.cursor.style = style;
    parser.write(text);
    parser.write('\r');
    return screen.row.line.spans;
  };
}

/** Takes the line at `from` as a deferred row if it can. Returns where the next starts, or else `from`. */
function deferLine(screen: Screen, data: string, from: number, expand: Expand): number {
  const { cursor, cols } = screen;
  const row = screen.grid[cursor.y]!;
  if (cursor.x || row.width || screen.modes.insert || cursor.charsets !== 'BB') return from;
  const { values } = params;
  const limit = Math.min(data.length, from + MAX_LENGTH);
  let { style } = cursor;
  /** No fewer than the columns that the text will take. */
  let width = 0;
  for (let at = from; at < limit && width <= cols; at++) {
    let code = data.charCodeAt(at);
    if (code >= 0x20 && code < 0x7f) width++;
    else if (code >= 0xa0) {
      if (!width && !(traits(data.codePointAt(at)!) & WIDTH)) break;
      width += code < 0x1100 || (code & 0xf800) === 0xd800 ? 1 : 2;
    } else if (code === 0x1b && at + 2 < limit && data.charCodeAt(++at) === 0x5b) {
      let count = 0;
      let value = 0;
      do {
        code = data.charCodeAt(++at);
        if (code >= 0x30 && code <= 0x39) value = value * 10 + code - 0x30;
        else if ((code === 0x3b || code === 0x6d) && value < 256 && count < MAX_PARAMS) {
          values[count++] = value;
          value = 0;
        } else return from;
      } while (code !== 0x6d);
      params.length = count;
      style = applySgr(style, params);
    } else {
      const ends =
        code === 10 ? screen.convertEol : code === 13 && at + 1 < limit && data.charCodeAt(at + 1) === 10;
      if (!ends || !width) break;
      row.defer(data.slice(from, at), cursor.style, width, expand);
      cursor.style = style;
      screen.lastCode = 0;
      screen.newLine();
      return at + (code === 10 ? 1 : 2);
    }
  }
  return from;
}

/** Defers lines for as long as it can. Returns where it stopped. */
export function deferLines(screen: Screen, data: string, from: number, expand: Expand): number {
  for (let at = from; ; ) {
    const next = deferLine(screen, data, at, expand);
    if (next === at || next === data.length) return next;
    at = next;
  }
}
