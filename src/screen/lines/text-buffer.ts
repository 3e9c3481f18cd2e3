/** How many units are gathered before they are made a string. */
const SIZE = 2 ** 15;
const NO_UNITS = /* @__PURE__ */ new Uint16Array();

let decoders: readonly [ascii: TextDecoder, any: TextDecoder] | undefined;

/** Text that is added to a code unit at a time. */
export class TextBuffer {
  /** A writer fills these from `used` on, and then sets `used` and `bits`. */
  units = NO_UNITS;
  used = 0;
  /** All the bits that are set in the units in use. */
  bits = 0;
  #text = '';

  get length(): number {
    return this.#text.length + this.used;
  }

  /** Makes room for `count` more units. */
  reserve(count: number): void {
    if (this.used + count <= this.units.length) return;
    this.toString();
    if (count > this.units.length)
      this.units = new Uint16Array(count > SIZE ? count : Math.min(SIZE, 16 * count));
  }

  addUnit(unit: number): void {
    this.reserve(1);
    this.units[this.used++] = unit;
    this.bits |= unit;
  }

  add(text: string): void {
    this.#text = this.toString() + text;
  }

  /** Finishes the text, and hands the room for units on. */
  passOn(next: TextBuffer): void {
    this.toString();
    if (this.units.length <= SIZE) next.units = this.units;
    this.units = NO_UNITS;
  }

  toString(): string {
    if (!this.used) return this.#text;
    decoders ??= [new TextDecoder(), new TextDecoder('utf-16le', { ignoreBOM: true })];
    const units = this.units.subarray(0, this.used);
    // Decoded from bytes, ASCII takes one for each character.
    this.#text += this.bits < 0x80 ? decoders[0].decode(new Uint8Array(units)) : decoders[1].decode(units);
    this.used = this.bits = 0;
    return this.#text;
  }
}
