// What the keys of a kitty command say about its image and how to show it.
import { decodeFile, fileSize, inflate } from './image-files.js';
import type { TerminalImage } from './image-memory.js';
import type { Display, ImageScreen } from './image-screen.js';
import type { Transfer } from './transfer.js';

type Keys = Transfer['keys'];

const PNG = 100;

/** A key's number. A missing or broken one is 0. */
export const numberOf = (keys: Keys, name: string): number =>
  Number(/^-?\d{1,10}$/.exec(keys.get(name) ?? '')?.[0] ?? 0);

function toRgba(
  bytes: Uint8Array<ArrayBuffer>,
  pixels: number,
  bytesPerPixel: number,
): Uint8ClampedArray<ArrayBuffer> {
  if (bytes.length < pixels * bytesPerPixel) throw new Error('it has less data than its size needs');
  if (bytesPerPixel === 4) return new Uint8ClampedArray(bytes.buffer, bytes.byteOffset, pixels * 4);
  const rgba = new Uint8ClampedArray(pixels * 4).fill(255);
  for (let at = 0; at < pixels * 3; at++) rgba[at + Math.floor(at / 3)] = bytes[at]!;
  return rgba;
}

/** Decodes the image that a command sends. With `isQuery`, it only checks that it could. */
export function loadImage(
  { memory, limits }: ImageScreen,
  transfer: Transfer,
  isQuery: boolean,
): TerminalImage | undefined {
  const { keys } = transfer;
  const format = numberOf(keys, 'f') || 32;
  const isCompressed = keys.get('o') === 'z';
  if (![24, 32, PNG].includes(format)) throw new Error(`its format, f=${format}, is not known`);
  const bytes = transfer.bytes();
  if (format === PNG && isCompressed) {
    if (isQuery) return undefined;
    if (!numberOf(keys, 'c') || !numberOf(keys, 'r'))
      throw new Error(
        'a compressed PNG needs c and r, because the cursor must move before its size is known',
      );
    return memory.addLater({ width: 1, height: 1 }, undefined, async (image) => {
      const file = await inflate(bytes, limits.maxBytes);
      memory.resize(image, fileSize(file));
      return decodeFile(file);
    });
  }
  const size = format === PNG ? fileSize(bytes) : { width: numberOf(keys, 's'), height: numberOf(keys, 'v') };
  const [pixels, bytesPerPixel] = [size.width * size.height, format / 8];
  memory.checkSize(size);
  if (isQuery) return undefined;
  if (format === PNG) return memory.addLater(size, undefined, () => decodeFile(bytes));
  if (!isCompressed) return memory.add(size, () => toRgba(bytes, pixels, bytesPerPixel));
  return memory.addLater(size, undefined, async () =>
    toRgba(await inflate(bytes, pixels * bytesPerPixel), pixels, bytesPerPixel),
  );
}

export const cursorOf = (keys: Keys): Display['cursor'] =>
  numberOf(keys, 'C') === 1 ? 'stays' : 'right or below';

export function displayOf({ cell }: ImageScreen, keys: Keys, image: TerminalImage): Display {
  const length = (name: string) => Math.max(0, numberOf(keys, name));
  const [x, y] = [Math.min(length('x'), image.width - 1), Math.min(length('y'), image.height - 1)];
  const crop = {
    x,
    y,
    width: Math.min(length('w') || Infinity, image.width - x),
    height: Math.min(length('h') || Infinity, image.height - y),
  };
  const offset = { x: Math.min(length('X'), cell.width - 1), y: Math.min(length('Y'), cell.height - 1) };
  const width = length('c') && length('c') * cell.width - offset.x;
  const height = length('r') && length('r') * cell.height - offset.y;
  // If only one side is given, the other keeps the image's proportions.
  const scale = width / crop.width || height / crop.height || 1;
  return {
    width: width || crop.width * scale,
    height: height || crop.height * scale,
    fillsCells: !!(width && height),
    offset,
    crop: crop.width < image.width || crop.height < image.height ? crop : undefined,
    z: numberOf(keys, 'z'),
    cursor: cursorOf(keys),
  };
}
