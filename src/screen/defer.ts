import { isSurrogate, traits, WIDTH } from '../text/code-points.js';
import { CR, DEL, ESC, LEFT_BRACKET, LF, NBSP, NINE, SEMICOLON, SPACE, ZERO } from '../text/controls.js';
import type { Params, Parser } from './parser.js';
import { applySgr } from './pen.js';
import type { Expand } from './row.js';
import { Screen } from './screen.js';

// Most of a flood scrolls by unseen. So a whole line of text and colours that cannot wrap is kept as it came, and
// is laid out only when something looks at it: by the ordinary interpreter, which makes the result the same.

const MAX_LENGTH = 4096;
const MAX_PARAMS = 16;
/** No character before this takes two columns. */
const FIRST_WIDE = 0x1100;
/** The `m` that ends a colour sequence. */
const SGR_FINAL = 0x6d;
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
// biome-ignore lint/complexity/noExcessiveCognitiveComplexity: the hot loop of a flood, which reads each character once and keeps its state in locals
function deferLine(screen: Screen, data: string, from: number, expand: Expand): number {
  const { cursor, cols } = screen;
  const row = screen.grid[cursor.y]!;
  if (cursor.x || row.width || !screen.printsPlainly) return from;
  const { values } = params;
  const limit = Math.min(data.length, from + MAX_LENGTH);
  let { style } = cursor;
  /** No fewer than the columns that the text will take. */
  let width = 0;
  for (let at = from; at < limit && width <= cols; at++) {
    let code = data.charCodeAt(at);
    if (code >= SPACE && code < DEL) width++;
    else if (code >= NBSP) {
      if (!width && !(traits(data.codePointAt(at)!) & WIDTH)) break;
      width += code < FIRST_WIDE || isSurrogate(code) ? 1 : 2;
    } else if (code === ESC && at + 2 < limit && data.charCodeAt(++at) === LEFT_BRACKET) {
      let count = 0;
      let value = 0;
      do {
        code = data.charCodeAt(++at);
        if (code >= ZERO && code <= NINE) value = value * 10 + code - ZERO;
        else if ((code === SEMICOLON || code === SGR_FINAL) && value < 256 && count < MAX_PARAMS) {
          values[count++] = value;
          value = 0;
        } else return from;
      } while (code !== SGR_FINAL);
      params.length = count;
      style = applySgr(style, params);
    } else {
      const ends =
        code === LF ? screen.convertEol : code === CR && at + 1 < limit && data.charCodeAt(at + 1) === LF;
      if (!ends || !width) break;
      row.defer(data.slice(from, at), cursor.style, width, expand);
      cursor.style = style;
      screen.lastCode = 0;
      screen.newLine();
      return at + (code === LF ? 1 : 2);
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
