// Sixel draws in bands that are six pixels high. Each character from `?` to `~` is one column of a band, with a bit for each pixel.

const BAND = 6;
const FIRST_SIXEL = 0x3f;
const LAST_SIXEL = 0x7e;
const [REPEAT, RASTER, COLOR, RETURN, NEXT_BAND, SEMICOLON, ZERO] = [
  0x21, 0x22, 0x23, 0x24, 0x2d, 0x3b, 0x30,
];
const REGISTERS = 4096;
const HLS = 1;
const RGB = 2;
/** How often the data may paint over the whole image. Without a limit, a few repeats could take minutes. */
const MAX_COATS = 16;

/** The VT340's colours, in percent. A program that defines none gets these. */
const DEFAULT_COLORS = [
  0, 0, 0, 20, 20, 80, 80, 13, 13, 20, 80, 20, 80, 20, 80, 20, 80, 80, 80, 80, 20, 53, 53, 53, 26, 26, 26, 33,
  33, 60, 60, 26, 26, 33, 60, 33, 60, 33, 60, 33, 60, 60, 60, 60, 33, 80, 80, 80,
];

export interface Size {
  readonly width: number;
  readonly height: number;
}

const byteOf = (percent: number) => Math.round(Math.min(percent, 100) * 2.55);
/** An opaque pixel whose bytes are red, green, blue and alpha. Every platform with a browser is little-endian. */
const pixelOf = (red: number, green: number, blue: number) =>
  (0xff << 24) | (byteOf(blue) << 16) | (byteOf(green) << 8) | byteOf(red);

/** In DEC's HLS, a hue of 0 is blue, and not red as in CSS. */
function pixelOfHls(hue: number, lightness: number, saturation: number): number {
  const light = Math.min(lightness, 100);
  const spread = (Math.min(saturation, 100) / 100) * Math.min(light, 100 - light);
  const channel = (offset: number) => {
    const sector = (offset + (hue + 240) / 30) % 12;
    return light - spread * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
  };
  return pixelOf(channel(0), channel(8), channel(4));
}

/** Walks through sixel data. It paints into `pixels`, and notes how far the data reaches, also beyond them. */
class SixelReader {
  right = 0;
  bottom = 0;
  private readonly palette = new Int32Array(REGISTERS).fill(pixelOf(0, 0, 0));
  /** The numbers after the last command. */
  private readonly numbers = new Int32Array(6);
  private color: number;
  private x = 0;
  private y = 0;
  private paintLeft: number;

  constructor(
    private readonly data: string,
    private readonly width: number,
    private readonly height: number,
    private readonly pixels: Int32Array,
  ) {
    for (let at = 0; at < DEFAULT_COLORS.length; at += 3)
      this.palette[at / 3] = pixelOf(DEFAULT_COLORS[at]!, DEFAULT_COLORS[at + 1]!, DEFAULT_COLORS[at + 2]!);
    this.color = this.palette[15]!;
    this.paintLeft = MAX_COATS * pixels.length + BAND * data.length;
  }

  read(from: number): void {
    const { data } = this;
    let count = 1;
    for (let at = from; at < data.length; ) {
      const code = data.charCodeAt(at++);
      if (code >= FIRST_SIXEL && code <= LAST_SIXEL) {
        if (code > FIRST_SIXEL) this.paint(code - FIRST_SIXEL, count);
        this.x += count;
        count = 1;
      } else if (code === REPEAT) {
        at = this.readNumbers(at);
        count = this.numbers[0] || 1;
      } else at = this.command(code, at);
    }
  }

  private command(code: number, at: number): number {
    if (code === RETURN || code === NEXT_BAND) this.x = 0;
    if (code === NEXT_BAND) this.y += BAND;
    if (code !== COLOR && code !== RASTER) return at;
    const end = this.readNumbers(at);
    if (code === COLOR) this.chooseColor();
    return end;
  }

  private readNumbers(from: number): number {
    const { data, numbers } = this;
    let [index, at] = [0, from];
    numbers[0] = numbers[1] = 0;
    for (; at < data.length; at++) {
      const code = data.charCodeAt(at);
      if (code === SEMICOLON) {
        index = Math.min(index + 1, numbers.length - 1);
        numbers[index] = 0;
      } else if (code >= ZERO && code < ZERO + 10)
        numbers[index] = Math.min(numbers[index]! * 10 + code - ZERO, 2 ** 24);
      else break;
    }
    if (index > 0) numbers.fill(0, index + 1);
    return at;
  }

  private chooseColor(): void {
    const { numbers, palette } = this;
    const register = numbers[0]! % REGISTERS;
    if (numbers[1] === RGB) palette[register] = pixelOf(numbers[2]!, numbers[3]!, numbers[4]!);
    else if (numbers[1] === HLS) palette[register] = pixelOfHls(numbers[2]!, numbers[3]!, numbers[4]!);
    this.color = palette[register]!;
  }

  private paint(bits: number, count: number): void {
    const { pixels, width, color, x, y } = this;
    const rows = 32 - Math.clz32(bits);
    if (x + count > this.right) this.right = x + count;
    if (y + rows > this.bottom) this.bottom = y + rows;
    const length = Math.min(count, width - x);
    if (length <= 0 || y >= this.height) return;
    // Each round paints the row of the lowest bit that is left. A typed array ignores a row below the image.
    for (let rest = bits; rest; rest &= rest - 1) {
      const start = (y + 31 - Math.clz32(rest & -rest)) * width + x;
      for (let at = start; at < start + length; at++) pixels[at] = color;
      this.paintLeft -= length;
    }
    if (this.paintLeft < 0) throw new Error('its data paints over the same pixels too often');
  }
}

/** The size of the sixel image that starts at `from`: the size that it declares, or else as far as it paints. */
export function sixelSize(data: string, from: number): Size {
  const [, width = 0, height = 0] =
    /^\s*"\d*;\d*;(\d+);(\d+)/.exec(data.slice(from, from + 64))?.map(Number) ?? [];
  if (width && height) return { width, height };
  const reader = new SixelReader(data, 0, 0, new Int32Array());
  reader.read(from);
  return { width: reader.right, height: reader.bottom };
}

/** The image as RGBA bytes. Pixels that it does not paint are transparent, and so show the screen's background. */
export function decodeSixel(
  data: string,
  from: number,
  { width, height }: Size,
): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Int32Array(width * height);
  new SixelReader(data, width, height, pixels).read(from);
  return new Uint8ClampedArray(pixels.buffer);
}
