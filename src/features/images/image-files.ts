// PNG, JPEG, GIF and WebP files. The browser decodes them; only their size is read here, because the cursor must move at once.
import type { Size } from './sixel-decoder.js';

type Bytes = Uint8Array<ArrayBuffer>;

/** Decodes base64 that may lack its padding, or be several padded pieces in a row. Throws if it is over `maxBytes`. */
export function decodeBase64(text: string, maxBytes: number): Bytes {
  let binary: string;
  try {
    binary = text.split('=').reduce((all, piece) => all + atob(piece), '');
  } catch {
    throw new Error('its data is not valid base64');
  }
  if (binary.length > maxBytes) throw tooManyBytes(maxBytes);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** How many characters of base64 `maxBytes` may take, with room for a header and for padded pieces. */
export const base64Length = (maxBytes: number): number => Math.ceil(maxBytes * 1.34) + 4096;

export const tooManyBytes = (maxBytes: number): Error =>
  new RangeError(`its data is larger than maxBytes, ${maxBytes}`);

/** Inflates zlib data with the browser's decoder. It stops as soon as there is more than `limit`. */
export async function inflate(bytes: Bytes, limit: number): Promise<Bytes> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const pieces: Bytes[] = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    length += next.value.length;
    if (length > limit)
      return reader
        .cancel()
        .then(() => Promise.reject(new RangeError(`its data inflates to more than ${limit} bytes`)));
    pieces.push(next.value);
  }
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

/** Whether EXIF data at `start` says that the picture is stored on its side. The browser turns it upright. */
function isSideways(view: DataView, start: number): boolean {
  const isLittle = view.getUint8(start) === 0x49;
  const entries = start + view.getUint32(start + 4, isLittle);
  for (let index = 0; index < view.getUint16(entries, isLittle); index++) {
    const entry = entries + 2 + 12 * index;
    if (view.getUint16(entry, isLittle) === 0x112) return view.getUint16(entry + 8, isLittle) > 4;
  }
  return false;
}

function jpegSize(view: DataView): Size {
  let turns = false;
  for (let at = 2; ; ) {
    const marker = view.getUint8(at + 1);
    const isFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (isFrame)
      return { width: view.getUint16(at + (turns ? 5 : 7)), height: view.getUint16(at + (turns ? 7 : 5)) };
    // An APP1 segment that starts with "Exif"
    if (marker === 0xe1 && view.getUint32(at + 4) === 0x45786966) turns = isSideways(view, at + 10);
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
}

function webpSize(view: DataView, kind: string): Size {
  const bits = (at: number, shift: number, count: number) =>
    (view.getUint32(at, true) >>> shift) & (2 ** count - 1);
  if (kind === 'X') return { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1 };
  if (kind === 'L') return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1 };
  return { width: bits(26, 0, 14), height: bits(26, 16, 14) };
}

/** A GIF's first frame may be larger than the size in its header, and the browser then enlarges the image. */
function gifSize(view: DataView): Size {
  const flags = view.getUint8(10);
  let at = 13 + (flags & 0x80 ? 6 << (flags & 7) : 0);
  // Extension blocks come before the frame.
  while (view.getUint8(at) === 0x21) {
    at += 2;
    while (view.getUint8(at)) at += view.getUint8(at) + 1;
    at++;
  }
  const side = (offset: number) =>
    Math.max(
      view.getUint16(6 + offset, true),
      view.getUint16(at + 1 + offset, true) + view.getUint16(at + 5 + offset, true),
    );
  return { width: side(0), height: side(2) };
}

/** The size of an image file. Throws for any format but the four, so that the browser never gets an SVG or a PDF. */
export function fileSize(bytes: Bytes): Size {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  try {
    if (/^\x89PNG.{8}IHDR/s.test(start)) return { width: view.getUint32(16), height: view.getUint32(20) };
    if (start.startsWith('\xff\xd8\xff')) return jpegSize(view);
    if (start.startsWith('GIF8')) return gifSize(view);
    if (/^RIFF.{4}WEBPVP8/s.test(start)) return webpSize(view, start[15]!);
  } catch {
    throw new Error('its header is broken');
  }
  throw new Error('it is not a PNG, JPEG, GIF or WebP file');
}

/** Has the browser decode a file that `fileSize` has accepted. Outside a browser there is nothing to draw on. */
export const decodeFile = async (bytes: Bytes): Promise<ImageBitmap | undefined> =>
  globalThis.createImageBitmap?.(new Blob([bytes]));
