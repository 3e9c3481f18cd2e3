// The parts of GitLab's job logs that a transcript must read first, because they are gone once the output has become lines.

/** The marker that a line ends in. A runner erases each at once, to hide it from terminals. */
export const erasedMarker = (text: string): string | undefined =>
  text.includes('section_') ? /section_(?:start|end):\d+:[\w.-]+(?:\[[^\]]*\])?$/.exec(text)?.[0] : undefined;

type Data = string | Uint8Array;

/** A line's header: a timestamp with six decimals, and then a tag. That is the stream, and `+` if it continues the last line. */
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

/** How long a line's header is: 0 if it has none, and `undefined` if more must come to tell. */
function headerLength(start: string): number | undefined {
  if (!HEADER.test(start + SAMPLE_HEADER.slice(start.length))) return 0;
  return start.length < HEADER_LENGTH ? undefined : HEADER_LENGTH;
}

/** Parts of the input, and text of our own, which is ASCII. */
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
 * Takes the tags off the lines of a log that has them, and joins those that go on. It comes before decoding, since a
 * runner cuts a long line at any byte. The first line decides, and any other log passes as it is.
 */
export class LineJoiner {
  private state: 'first' | 'other' | 'header' | 'text' = 'first';
  /** As much of a header as has come. */
  private start = '';
  private stream = '';
  /** The newline that the next header may take back. */
  private newline = '';

  /** The end of the input that `take` has held back, since a header may still remove it. It is ASCII. */
  get heldText(): string {
    return this.state === 'header' ? this.newline + this.start : '';
  }

  /** The held text is in the log for good, so it is not given again, and the next line cannot join the last. */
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

  /** Nothing is held back from a log that may be of another kind, so the first tag is printed, and then erased. */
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

  /** A newline waits for the next header, which may take it back. */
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
