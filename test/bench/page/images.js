// A picture of 1,000 by 600 pixels in 64 colours: rings with some grain, so that it has both long runs and short ones.
const [WIDTH, HEIGHT, COLORS] = [1000, 600, 64];
const CHUNK_BYTES = 65_536;

const grain = (x, y) => (Math.imul(x * 7919 + y * 104_729, 2_654_435_761) >>> 29) / 8;
const colorAt = (x, y) => Math.floor(Math.hypot(x - 400, y - 250) / 9 + grain(x, y)) % COLORS;
/** In percent, as sixel has them. */
const channelsOf = (color) => [color & 3, (color >> 2) & 3, color >> 4].map((level) => level * 33);

function sixelBand(top) {
  const layers = new Map();
  for (let x = 0; x < WIDTH; x++)
    for (let row = 0; row < 6; row++) {
      const color = colorAt(x, top + row);
      if (!layers.has(color)) layers.set(color, new Uint8Array(WIDTH));
      layers.get(color)[x] |= 1 << row;
    }
  const encode = (bits) =>
    String.fromCharCode(...bits.map((value) => value + 63))
      .replace(/\?+$/, '')
      .replace(/(.)\1{3,}/g, (run, letter) => `!${run.length}${letter}`);
  return [...layers].map(([color, bits]) => `#${color}${encode(bits)}`).join('$');
}

function sixel() {
  const palette = Array.from({ length: COLORS }, (_, color) => `#${color};2;${channelsOf(color).join(';')}`);
  const bands = Array.from({ length: HEIGHT / 6 }, (_, band) => sixelBand(band * 6));
  return `\x1bPq"1;1;${WIDTH};${HEIGHT}${palette.join('')}${bands.join('-')}\x1b\\`;
}

function iterm() {
  const image = new ImageData(WIDTH, HEIGHT);
  for (let at = 0; at < WIDTH * HEIGHT; at++) {
    const channels = channelsOf(colorAt(at % WIDTH, Math.floor(at / WIDTH)));
    image.data.set([...channels.map((percent) => percent * 2.55), 255], at * 4);
  }
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  canvas.getContext('2d').putImageData(image, 0, 0);
  const [, data] = canvas.toDataURL().split(',');
  return `\x1b]1337;File=inline=1;size=${atob(data).length}:${data}\x07`;
}

/** The picture in a protocol, in pieces as a socket would give them. */
export function imageChunks(protocol) {
  const bytes = new TextEncoder().encode({ sixel, iterm }[protocol]());
  const count = Math.ceil(bytes.length / CHUNK_BYTES);
  return Array.from({ length: count }, (_, at) => bytes.slice(at * CHUNK_BYTES, (at + 1) * CHUNK_BYTES));
}
