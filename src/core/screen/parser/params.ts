import { COLON, NINE, SEMICOLON, ZERO } from '../../text/controls.js';

const MAX_PARAMS = 32;
const MAX_PARAM = 0xffff;

/** A control sequence's numeric parameters. An omitted parameter is 0. */
export class Params {
  /** The extra slot at the end receives any parameters beyond the limit. */
  readonly values = new Int32Array(MAX_PARAMS + 1);
  length = 1;
  /** Bit `i` is set when value `i` follows a colon, which makes it a sub-parameter of the previous value. */
  colons = 0;
  /** Which value is being read. */
  private last = 0;

  reset(): void {
    this.last = this.colons = this.values[0] = 0;
  }

  /** Parses digits, colons and semicolons. Returns the offset where they end. */
  read(data: string, from: number): number {
    const { values } = this;
    let last = this.last;
    let value = values[last]!;
    let at = from;
    for (; at < data.length; at++) {
      const code = data.charCodeAt(at);
      if (code < ZERO || code > SEMICOLON) break;
      if (code <= NINE) value = value * 10 + code - ZERO;
      else if (last < MAX_PARAMS) {
        if (code === COLON && last < MAX_PARAMS - 1) this.colons |= 2 << last;
        values[last++] = value;
        value = 0;
      }
      if (value > MAX_PARAM) value = MAX_PARAM;
    }
    values[last] = value;
    this.last = last;
    this.length = last < MAX_PARAMS ? last + 1 : last;
    return at;
  }
}
