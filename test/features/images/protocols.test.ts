import { deflateSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { imagesOf } from '../../../src/features/images/enable-images.js';
import { createTerminal, enableImages } from '../../../src/index.js';
import { attach } from '../../../src/tty/index.js';
import { runs } from '../../counts.js';
import { seeded } from '../../seeded.js';
import { iterm, kitty, png, rgb, sixel } from './pictures.js';

/** An attached terminal of 40 by 10 cells with images. Without a view, a cell is 10 by 20 pixels. */
function open(options, terminalOptions) {
  const [errors, sent] = [[], []];
  const onError = (error) => errors.push(error.message);
  const terminal = createTerminal({ cols: 40, rows: 10, onError, ...terminalOptions });
  const disable = enableImages(terminal, options);
  attach(terminal, { onData: (data) => sent.push(data) });
  const images = imagesOf(terminal);
  /** The images that are still in the log, as `columns x rows`. */
  function shown() {
    terminal.getText();
    images.collectGarbage();
    return [...images.placements].map(({ image, cols, rows }) =>
      image.isPlaceholder ? 'placeholder' : `${cols}x${rows.length}`,
    );
  }
  const cursor = () => Object.values(terminal.getCursor());
  const replies = () => terminal.getText() && sent.splice(0).join('');
  const pixels = () => shown() && [...[...images.placements].at(-1).image.pixels];
  terminal.print('$ ');
  return { ...terminal, disable, images, errors, shown, cursor, replies, pixels };
}

const FILE = png(40, 60);
const RAW = 'f=24,s=40,v=60';
const DATA = rgb(40, 60);

test.each([
  ['sixel', sixel(40, 60), [2, 2]],
  ['sixel in mode 7730', `\x1b[?7730h${sixel(40, 60)}`, [3, 0]],
  ['sixel in modes 7730 and 8452', `\x1b[?7730;8452h${sixel(40, 60)}`, [2, 6]],
  ['sixel in mode 80', `\x1b[?80h${sixel(40, 60)}`, [0, 2]],
  ['iTerm2', iterm(FILE), [2, 6]],
  ['iTerm2 with doNotMoveCursor', iterm(FILE, 'doNotMoveCursor=1'), [0, 2]],
  ['kitty', kitty(`a=T,${RAW}`, DATA), [2, 6]],
  ['kitty with a PNG', kitty('a=T,f=100', FILE), [2, 6]],
  ['kitty with C=1', kitty(`a=T,C=1,${RAW}`, DATA), [0, 2]],
  ['kitty at the right edge', `\x1b[37G${kitty(`a=T,${RAW}`, DATA)}`, [3, 0]],
])('%s takes its cells, and moves the cursor at once', (_, output, cursor) => {
  const t = open();
  t.print(output);
  expect([t.shown(), t.cursor(), t.errors]).toEqual([['4x3'], cursor, []]);
});

test.each([
  ['width=8', '8x6'],
  ['height=6', '8x6'],
  ['width=80px', '8x6'],
  ['width=20%', '8x6'],
  ['width=8;height=3', '4x3'],
  ['width=8;height=3;preserveAspectRatio=0', '8x3'],
])('an iTerm2 image with %s takes %s cells', (keys, cells) => {
  const t = open();
  t.print(iterm(FILE, keys));
  expect(t.shown()).toEqual([cells]);
});

describe('sixel pixels', () => {
  const [CLEAR, RED, BLUE] = [
    [0, 0, 0, 0],
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ];
  test.each([
    ['RGB and repeats', '#1;2;100;0;0!2@', [RED, RED]],
    ['HLS, where the hue 0 is blue', '#1;1;0;50;100@#2;1;120;50;100@', [BLUE, RED]],
    ['a return, and pixels that are not painted', '#1;2;100;0;0??@$#2;2;0;0;100@', [BLUE, CLEAR, RED]],
    ['a declared size, which crops', '"1;1;1;1#1;2;100;0;0~~', [RED]],
    ['a second band', '#1;2;100;0;0-@', [...Array(6).fill(CLEAR), RED]],
  ])('%s', (_, data, pixels) => {
    const t = open();
    t.print(`\x1bPq${data}\x1b\\`);
    expect(t.pixels()).toEqual(pixels.flat());
  });
});

test('programs are told of images only while they are on', () => {
  const t = open();
  const queries = `\x1b[?1;1S\x1b[?2;1S${kitty('a=q,i=7,f=24,s=1,v=1', Buffer.alloc(3))}\x1b[c`;
  t.print(queries);
  expect(t.replies()).toMatch(/^\x1b\[\?1;0;1024S\x1b\[\?2;0;400;200S\x1b_Gi=7;OK\x1b\\\x1b\[\?[\d;]*;4[;c]/);
  t.disable();
  t.print(queries + sixel(40, 60));
  expect(t.replies()).toMatch(/^\x1b\[\?(?![\d;]*;4[;c])[\d;]*c$/);
  expect(t.cursor()).toEqual([0, 2]);
});

test('kitty stores, places and deletes by id, and text leaves its images', () => {
  const t = open();
  t.print(kitty(`a=t,i=1,${RAW}`, DATA) + kitty('a=p,i=1,p=1') + kitty('a=p,i=1,p=2,c=8,r=1,q=1'));
  t.print(`\x1b[H${'x'.repeat(160)}`);
  expect([t.shown(), t.replies()]).toEqual([['4x3', '8x1'], '\x1b_Gi=1;OK\x1b\\\x1b_Gi=1,p=1;OK\x1b\\']);
  t.print(kitty('a=d,d=i,i=1,p=1'));
  expect(t.shown()).toEqual(['8x1']);
  t.print(kitty('a=d,d=A') + kitty('a=p,i=1'));
  expect([t.shown(), t.replies(), t.images.memory.used]).toEqual([[], expect.stringContaining('ENOENT'), 0]);
});

test('kitty inflates its data, and joins its chunks', async () => {
  const t = open();
  const data = deflateSync(rgb(2, 1));
  t.print(
    kitty('a=T,f=24,s=2,v=1,o=z,m=1') + kitty('m=1', data.subarray(0, 6)) + kitty('m=0', data.subarray(6)),
  );
  await vi.waitFor(() => expect(t.pixels()).toEqual([255, 0, 0, 255, 0, 0, 255, 255]));
});

test.each(['t=f', 't=t', 't=s', 'U=1'])('kitty refuses %s', (key) => {
  const t = open();
  t.print(kitty(`a=T,i=1,f=100,${key}`, Buffer.from('picture.png')));
  expect([t.shown(), t.replies()]).toEqual([[], expect.stringContaining('i=1;ENOTSUP')]);
});

test.each([
  ['text over all of it', `\x1b[H${'x'.repeat(120)}`, 1],
  ['text over a part', '\x1b[Hxxxx', 3],
  ['erasing its lines', '\x1b[1H\x1b[2K\x1b[2H\x1b[2K\x1b[3H\x1b[2K', 1],
  ['scrolling into the scrollback', '\n'.repeat(15), 3],
  ['a visit to the alternate screen', '\x1b[?1049h\x1b[2J\x1b[?1049l', 3],
  ['clearing the screen and the scrollback', '\x1b[H\x1b[2J\x1b[3J', 0],
  ['a reset', '\x1bc', 0],
  ['trimming', 'line\r\n'.repeat(2000), 0],
])('the three kinds of image, after %s', (_, output, left) => {
  const counts = [sixel(40, 60), iterm(FILE), kitty(`a=T,${RAW}`, DATA)].flatMap((image) => {
    const t = open({}, { scrollback: 50 });
    t.print(image + output);
    return t.shown();
  });
  expect(counts).toHaveLength(left);
});

test.each([
  ['maxPixels', { maxPixels: 100 }, sixel(40, 60)],
  ['maxPixels', {}, '\x1bPq"1;1;99999;99999~\x1b\\'],
  ['maxPixels', { maxPixels: 100 }, iterm(FILE)],
  ['maxBytes', { maxBytes: 100 }, kitty(`a=T,${RAW}`, DATA)],
  ['maxBytes', { maxBytes: 100 }, sixel(40, 60)],
  ['not a PNG', {}, iterm(Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'))],
  ['TIFF file that', {}, iterm(Buffer.from('II*\0\x08\0\0\0\0\0'))],
  ['less data', {}, kitty(`a=T,${RAW}`, DATA.subarray(9))],
  ['cut off', {}, `${sixel(40, 60).slice(0, 50)}\r\nsome text`],
])('a bad image leaves a placeholder and an error that says "%s"', (cause, options, output) => {
  const t = open(options);
  t.print(`${output}\r\nafter`);
  expect([t.shown(), t.errors]).toEqual([['placeholder'], [expect.stringContaining(cause)]]);
  expect(t.getText()).toContain('after');
});

test('after 1,000 images, the oldest are placeholders and memory is within maxMemory', () => {
  const t = open({ maxMemory: 10 * 40 * 60 * 4 }, { scrollback: 10_000 });
  t.print(`${sixel(40, 60)}\r\n`.repeat(1000));
  expect(t.shown()).toEqual([...Array(990).fill('placeholder'), ...Array(10).fill('4x3')]);
  const held = [...t.images.placements].map(({ image }) => image.pixels?.byteLength ?? 0);
  expect(held.reduce((sum, bytes) => sum + bytes)).toBe(96_000);
});

test('a wrong option is refused by name', () => {
  expect(() => enableImages(createTerminal(), { maxMemory: -1 })).toThrow(/maxMemory/);
});

const parts = FILE.toString('base64').match(/.{1,50}/g);
const SAMPLES = [
  sixel(40, 60),
  iterm(FILE),
  ['MultipartFile=inline=1', ...parts.map((part) => `FilePart=${part}`), 'FileEnd']
    .map((part) => `\x1b]1337;${part}\x07`)
    .join(''),
  kitty('a=T,f=100,m=1', FILE.subarray(0, 30)) + kitty('m=0', FILE.subarray(30)),
  kitty(`a=T,o=z,${RAW}`, deflateSync(DATA)),
];

test('an image may be split between writes at any byte', () => {
  for (const sample of SAMPLES)
    for (let at = 0; at < sample.length; at++) {
      const t = open();
      for (const piece of [sample.slice(0, at), sample.slice(at)]) t.print(Buffer.from(piece));
      expect([t.shown(), t.errors]).toEqual([['4x3'], []]);
    }
});

test('an image that ends at any byte does not swallow the lines after it', () => {
  for (const sample of SAMPLES)
    for (let at = 30; at < sample.length; at++) {
      const start = sample.slice(0, at);
      const log = createTerminal({ onError() {} });
      enableImages(log);
      // An attached program's string may span lines, until its start shows that it is an image.
      const isInStart = /\x1b(_|\][^=]*)$/.test(start);
      for (const t of isInStart ? [log] : [log, open()]) {
        t.print(`${start}\r\nfirst line\r\nsecond line\r\n`);
        expect(t.getText(), JSON.stringify(start)).toContain('second line');
      }
    }
});

test('damaged data never throws, keeps within the memory, and leaves later output alone', () => {
  const NOISE = [
    '!99999999',
    '"1;1;4000;4000',
    '#9999;2;',
    '-',
    '$',
    ';',
    ',',
    '=',
    'AAAA',
    '////',
    ',r=99999',
    '9',
  ];
  for (let seed = 0; seed < runs(3000); seed++) {
    const random = seeded(seed * 7919);
    const file = Buffer.from(FILE);
    file.write(['\xff\xd8\xff', 'GIF89a', 'RIFF....WEBPVP8X', 'II*\0', ''][random(5)], 'latin1');
    for (let count = 4; count--; ) file[random(40)] = random(256);
    let data = [...SAMPLES, iterm(file)][random(SAMPLES.length + 1)];
    for (let count = random(6); count--; ) {
      const at = 2 + random(data.length - 4);
      data =
        data.slice(0, at) +
        NOISE[random(NOISE.length)] +
        data.slice(Math.min(at + random(8), data.length - 2));
    }
    const t = open({ maxMemory: 1_000_000 });
    t.print(`${data}\x1b[m\r\nafter`);
    expect(t.getText(), `seed ${seed}`).toMatch(/after\s*$/);
    expect(t.images.memory.used).toBeLessThanOrEqual(1_000_000);
    for (const message of t.errors)
      expect(message).toMatch(/^An image could not be shown: (?!Cannot|Invalid)/);
  }
});
