const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, bytes: number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const NO_BYTES = /* @__PURE__ */ new Uint8Array();

/** Turns a stream of bytes into text. A chunk that starts with a byte-order mark changes its encoding. */
export class StreamDecoder {
  private decoder: TextDecoder | undefined;
  /** Bytes that may be the start of a mark. */
  private held = NO_BYTES;
  private count = 0;
  private readonly named: string | undefined;

  constructor(encoding?: string) {
    this.named = encoding;
  }

  /** The one that it has decoded in so far. */
  get encoding(): string | undefined {
    return this.decoder?.encoding;
  }

  /** `marks` says where one can be: files may follow each other, a download is one, and a device sends only noise. */
  decode(chunk: Uint8Array, marks: 'anywhere' | 'first' | 'nowhere'): string {
    const bytes = this.held.length ? Uint8Array.from([...this.held, ...chunk]) : chunk;
    this.held = NO_BYTES;
    const midUnit = this.count % 2 === 1 && this.decoder!.encoding.startsWith('utf-16');
    // In an encoding that the app has named, the same bytes may be letters.
    const mayStart = this.count ? marks === 'anywhere' && !midUnit && !this.named : marks !== 'nowhere';
    const mark =
      mayStart && BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => (bytes[at] ?? byte) === byte));
    if (mark && bytes.length < mark[1].length) {
      this.held = bytes.slice();
      return '';
    }
    if (mark) {
      this.decoder = new TextDecoder(mark[0]);
      this.count = 0;
    }
    this.decoder ??= new TextDecoder(this.named);
    this.count += bytes.length;
    return this.decoder.decode(bytes, { stream: true });
  }

  /** What is left of a stream that has ended within a character. */
  end(): string {
    return (this.decoder ?? new TextDecoder(this.named)).decode(this.held);
  }
}
