// chafa sends its iTerm2 images as raw RGBA pixels behind a TIFF header. This reads that kind of TIFF, and no other.
import type { Size } from './sixel-decoder.js';

const [WIDTH, HEIGHT, COMPRESSION, DATA_START, SAMPLES_PER_PIXEL, DATA_LENGTH] = [
  256, 257, 259, 273, 277, 279,
];
const UNCOMPRESSED = 1;
const ENTRY_BYTES = 12;

/** Whether a file is a little-endian TIFF. */
export const isTiff = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 4)) === 'II*\0';

/** The values of the tags that have exactly one. */
function tagsOf(view: DataView): Map<number, number> {
  const tags = new Map<number, number>();
  try {
    const start = view.getUint32(4, true);
    for (let index = 0; index < view.getUint16(start, true); index++) {
      const entry = start + 2 + ENTRY_BYTES * index;
      if (view.getUint32(entry + 4, true) === 1)
        tags.set(view.getUint16(entry, true), view.getUint32(entry + 8, true));
    }
  } catch {
    throw new Error('its header is broken');
  }
  return tags;
}

/** The size and pixels of a TIFF that has one uncompressed strip of RGBA bytes. Throws for any other TIFF. */
export function readRawTiff(
  bytes: Uint8Array<ArrayBuffer>,
): Size & { pixels: Uint8ClampedArray<ArrayBuffer> } {
  const tags = tagsOf(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  const [width = 0, height = 0, start = 0] = [WIDTH, HEIGHT, DATA_START].map((tag) => tags.get(tag));
  const length = width * height * 4;
  const isRaw = (tags.get(COMPRESSION) ?? UNCOMPRESSED) === UNCOMPRESSED && tags.get(SAMPLES_PER_PIXEL) === 4;
  if (!isRaw || tags.get(DATA_LENGTH) !== length || start + length > bytes.length)
    throw new Error('it is a TIFF file that does not hold raw RGBA pixels');
  return { width, height, pixels: new Uint8ClampedArray(bytes.subarray(start, start + length)) };
}
