import { LF } from '../../text/controls.js';
import { countWhile } from '../../text/sorted.js';

/** How many units are buffered before they are converted to a string. */
const SIZE = 2 ** 15;
/** If the last piece is shorter than this, the next piece is appended to it. */
const SHORT_PIECE = 2 ** 12;
const NO_UNITS = /* @__PURE__ */ new Uint16Array();

let decoders: readonly [ascii: TextDecoder, other: TextDecoder] | undefined;

let bytes: Uint8Array | undefined;

/** The result is valid only until the next call. */
function asBytes(units: Uint16Array): Uint8Array {
  if (units.length > SIZE) return new Uint8Array(units);
  bytes ??= new Uint8Array(SIZE);
  bytes.set(units);
  return bytes.subarray(0, units.length);
}

/**
 * A string builder that takes one code unit at a time. It keeps the text in pieces until the whole string is
 * needed.
 */
export class TextBuffer {
  /** A writer may fill this array from `used` onward, and must then update `used` and `bits`. */
  units = NO_UNITS;
  used = 0;
  /** The bitwise OR of all units in use. It shows whether they are all ASCII. */
  bits = 0;
  private pieces: string[] = [];
  private starts: number[] = [];
  /** The length of all the pieces. */
  private settled = 0;

  get length(): number {
    return this.settled + this.used;
  }

  /** Makes room for `count` more units. */
  reserve(count: number): void {
    if (this.used + count <= this.units.length) return;
    this.decode();
    const room = Math.max(count, Math.min(SIZE, 4 * (this.units.length + count)));
    if (room > this.units.length) this.units = new Uint16Array(room);
  }

  addUnit(unit: number): void {
    this.reserve(1);
    this.units[this.used++] = unit;
    this.bits |= unit;
  }

  /** Adds a code point that takes two units. */
  addPair(code: number): void {
    this.addUnit(0xd7c0 + (code >> 10));
    this.addUnit(0xdc00 | (code & 0x3ff));
  }

  addNewline(): void {
    if (this.units.length) this.addUnit(LF);
    else this.add('\n');
  }

  add(text: string): void {
    this.decode();
    this.addPiece(text);
  }

  /** Copies another buffer, sharing its strings. */
  copy(other: TextBuffer): void {
    other.decode();
    this.pieces = other.pieces.slice();
    this.starts = other.starts.slice();
    this.settled = other.settled;
  }

  slice(from: number, to: number): string {
    this.decode();
    const starts = this.starts;
    let text = '';
    for (let index = this.pieceAt(from); starts[index]! < to; index++)
      text += this.pieces[index]!.slice(Math.max(0, from - starts[index]!), to - starts[index]!);
    return text;
  }

  truncate(length: number): void {
    this.decode();
    const index = this.pieceAt(length);
    const [piece = ''] = this.pieces.splice(index);
    [this.settled = 0] = this.starts.splice(index);
    this.addPiece(piece.slice(0, length - this.settled));
  }

  /** Finishes the text, and gives the unit array to `next` for reuse. */
  seal(next?: TextBuffer): void {
    this.toString();
    if (next && this.units.length <= SIZE) next.units = this.units;
    this.units = NO_UNITS;
  }

  toString(): string {
    this.decode();
    if (this.pieces.length > 1) [this.pieces, this.starts] = [[this.pieces.join('')], [0]];
    return this.pieces[0] ?? '';
  }

  private pieceAt(offset: number): number {
    return Math.max(0, countWhile(this.starts.length, (index) => this.starts[index]! <= offset) - 1);
  }

  private addPiece(text: string): void {
    const pieces = this.pieces;
    if (pieces.length && pieces[pieces.length - 1]!.length < SHORT_PIECE) pieces[pieces.length - 1] += text;
    else {
      this.starts.push(this.settled);
      pieces.push(text);
    }
    this.settled += text.length;
  }

  private decode(): void {
    if (!this.used) return;
    decoders ??= [new TextDecoder(), new TextDecoder('utf-16le', { ignoreBOM: true })];
    const units = this.units.subarray(0, this.used);
    // Decode ASCII from bytes, so that the string takes one byte per character.
    this.addPiece(this.bits < 0x80 ? decoders[0].decode(asBytes(units)) : decoders[1].decode(units));
    this.used = this.bits = 0;
  }
}
