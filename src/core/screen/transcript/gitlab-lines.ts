// The parts of GitLab's log format that must be read before the output is parsed into lines, because parsing
// loses them.

/**
 * The section marker at the end of a line, if any. GitLab's runner erases each marker at once, to hide it in
 * terminals.
 */
export const sectionMarkerAtEnd = (text: string): string | undefined =>
  text.includes('section_') ? /section_(?:start|end):\d+:[\w.-]+(?:\[[^\]]*\])?$/.exec(text)?.[0] : undefined;

type Data = string | Uint8Array;

/**
 * A line's header: a timestamp with six decimals, then a tag. The tag is the stream id, and `+` if the line
 * continues the previous line.
 */
const HEADER = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}Z [\da-f]{2}[OE][ +]/;
const SAMPLE_HEADER = '2000-01-01T00:00:00.000000Z 00O ';
const HEADER_LENGTH = 32;
const TAG_LENGTH = 4;
const BYTE_ORDER_MARK = /^(\ufeff|\xef(\xbb\xbf?)?)/;
const LF = 10;

const startOf = (data: Data, at: number, length: number): string =>
  typeof data === 'string'
    ? data.slice(at, at + length)
    : String.fromCharCode(...data.subarray(at, at + length));

/** The length of a line's header: 0 if it has none, or `undefined` if more data is needed to decide. */
function headerLength(start: string): number | undefined {
  if (!HEADER.test(start + SAMPLE_HEADER.slice(start.length))) return 0;
  return start.length < HEADER_LENGTH ? undefined : HEADER_LENGTH;
}

/** Joins parts of the input and our own ASCII text, as the same type as `like`. */
function joined(parts: readonly Data[], like: Data): Data {
  if (typeof like === 'string') return parts.join('');
  const all = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    if (typeof part !== 'string') all.set(part, at);
    else for (let index = 0; index < part.length; index++) all[at + index] = part.charCodeAt(index);
    at += part.length;
  }
  return all;
}

/**
 * Removes the tags from a GitLab log's lines, and joins continued lines. It runs before decoding, because the
 * runner splits long lines at any byte. If the first line has no header, the whole log passes through
 * unchanged.
 */
export class LineJoiner {
  private state: 'first' | 'other' | 'header' | 'text' = 'first';
  /** The part of a header received so far. */
  private start = '';
  private stream = '';
  /** A newline that is held back, because the next header may say that the line continues. */
  private newline = '';

  /** The end of the input that `take` is holding back, because a header may still remove it. It is ASCII. */
  get heldText(): string {
    return this.state === 'header' ? this.newline + this.start : '';
  }

  /**
   * Call this when the held text has become permanent in the log. It is not returned again, and the next line
   * is not joined.
   */
  dropHeldText(): void {
    if (this.state === 'header') this.newline = this.start = this.stream = '';
  }

  take<Kind extends Data>(data: Kind): Kind {
    if (this.state === 'other') return data;
    const parts: Data[] = [];
    let at = this.state === 'first' ? this.first(data, parts) : 0;
    if (!parts.length && this.state !== 'header' && this.state !== 'text') return data;
    while (at < data.length)
      at = this.state === 'text' ? this.text(data, at, parts) : this.header(data, at, parts);
    return joined(parts, data) as Kind;
  }

  /**
   * Handles the first line. The log may not be GitLab's, so nothing is held back: the first tag is printed
   * and then erased.
   */
  private first(data: Data, parts: Data[]): number {
    const before = this.start;
    const all = before + startOf(data, 0, HEADER_LENGTH + 3);
    const start = all.replace(BYTE_ORDER_MARK, '');
    const length = headerLength(start);
    this.start = length === undefined ? all : '';
    if (length === 0) this.state = 'other';
    if (!length) return 0;
    const end = all.length - start.length + length - before.length;
    parts.push(data.slice(0, end - 1), '\b\b\b\x1b[K');
    this.stream = start.slice(length - TAG_LENGTH, length - 1);
    this.state = 'text';
    return end;
  }

  /** Passes on a line's text. Its newline is held back until the next header arrives. */
  private text(data: Data, at: number, parts: Data[]): number {
    const newline = typeof data === 'string' ? data.indexOf('\n', at) : data.indexOf(LF, at);
    const end = newline < 0 ? data.length : newline;
    parts.push(typeof data === 'string' ? data.slice(at, end) : data.subarray(at, end));
    if (newline >= 0) {
      this.state = 'header';
      this.newline = '\n';
    }
    return end + 1;
  }

  private header(data: Data, at: number, parts: Data[]): number {
    const before = this.start;
    const start = before + startOf(data, at, HEADER_LENGTH);
    const length = headerLength(start);
    this.start = length === undefined ? start : '';
    if (length === undefined) return data.length;
    const stream = length ? start.slice(length - TAG_LENGTH, length - 1) : '';
    const goesOn = start[length - 1] === '+' && stream === this.stream;
    if (!goesOn) parts.push(this.newline, length ? start.slice(0, length - TAG_LENGTH) : before);
    this.stream = stream;
    this.state = 'text';
    return length ? at + length - before.length : at;
  }
}
