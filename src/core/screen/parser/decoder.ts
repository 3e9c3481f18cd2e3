const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, bytes: number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const NO_BYTES = /* @__PURE__ */ new Uint8Array();

/** Turns a stream of bytes into text. A chunk that starts with a byte-order mark changes its encoding. */
export class StreamDecoder {
  private decoder: TextDecoder | undefined;
  /** Bytes that may be the start of a byte-order mark. */
  private held = NO_BYTES;
  private count = 0;
  private readonly named: string | undefined;

  constructor(encoding?: string) {
    this.named = encoding;
  }

  /** The encoding in use so far. */
  get encoding(): string | undefined {
    return this.decoder?.encoding;
  }

  /**
   * `bomPosition` says where a byte-order mark may appear: anywhere for concatenated files, first for a download,
   * and nowhere for a device.
   */
  decode(chunk: Uint8Array, bomPosition: 'anywhere' | 'first' | 'nowhere'): string {
    const bytes = this.held.length ? Uint8Array.from([...this.held, ...chunk]) : chunk;
    this.held = NO_BYTES;
    const midUnit = this.count % 2 === 1 && this.decoder!.encoding.startsWith('utf-16');
    // In an encoding that the app has named, the same bytes may be ordinary letters.
    const mayStart = this.count
      ? bomPosition === 'anywhere' && !midUnit && !this.named
      : bomPosition !== 'nowhere';
    const bom =
      mayStart && BYTE_ORDER_MARKS.find(([, bom]) => bom.every((byte, at) => (bytes[at] ?? byte) === byte));
    if (bom && bytes.length < bom[1].length) {
      this.held = bytes.slice();
      return '';
    }
    if (bom) {
      this.decoder = new TextDecoder(bom[0]);
      this.count = 0;
    }
    this.decoder ??= new TextDecoder(this.named);
    this.count += bytes.length;
    return this.decoder.decode(bytes, { stream: true });
  }

  /** Flushes the decoder, for a stream that ends in the middle of a character. */
  end(): string {
    return (this.decoder ?? new TextDecoder(this.named)).decode(this.held);
  }
}
