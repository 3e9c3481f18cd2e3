// Small images for the tests, in each protocol.
import { crc32, deflateSync } from 'node:zlib';

export const RED = [255, 0, 0];
export const BLUE = [0, 0, 255];

/** A sixel image whose left half is red and whose right half is blue. Its height is a multiple of 6. */
export function sixel(width, height) {
  const band = `#1!${width / 2}~#2!${width / 2}~`;
  return `\x1bPq"1;1;${width};${height}#1;2;100;0;0#2;2;0;0;100${Array(height / 6)
    .fill(band)
    .join('-')}\x1b\\`;
}

const halves = (width) => (x) => (x < width / 2 ? RED : BLUE);

/** RGB bytes, row by row. `before` starts each row, as PNG's filter byte does. */
export function rgb(width, height, colorAt = halves(width), before = []) {
  const row = (_, y) =>
    Buffer.from([...before, ...Array.from({ length: width }, (_, x) => colorAt(x, y)).flat()]);
  return Buffer.concat(Array.from({ length: height }, row));
}

/** A PNG file, by default half red and half blue. */
export function png(width, height, colorAt = halves(width)) {
  const number = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return [number(data.length), body, number(crc32(body))];
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    ...chunk('IHDR', Buffer.concat([number(width), number(height), Buffer.from([8, 2, 0, 0, 0])])),
    ...chunk('IDAT', deflateSync(rgb(width, height, colorAt, [0]))),
    ...chunk('IEND', Buffer.alloc(0)),
  ]);
}

export const iterm = (file, keys = '') => `\x1b]1337;File=inline=1;${keys}:${file.toString('base64')}\x07`;
export const kitty = (keys, data = Buffer.alloc(0)) => `\x1b_G${keys};${data.toString('base64')}\x1b\\`;
