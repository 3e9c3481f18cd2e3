import type { SequenceHandler } from '../../core/screen/parser/handlers.js';
import { clean } from '../../core/text/strings.js';
import { base64Length, decodeBase64, decodeFile, fileSize } from './image-files.js';
import type { Display, ImageScreen } from './image-screen.js';
import { isTiff, readRawTiff } from './raw-tiff.js';
import type { Size } from './sixel-decoder.js';
import { NOT_BASE64, parseKeys, Transfer } from './transfer.js';

const START = /^\]1337;(File=|MultipartFile=|FilePart=|FileEnd)/;
const MAX_NAME_BYTES = 4096;

/** A `width` or a `height` in pixels: `N` is cells, and `Npx` and `N%` are as in CSS. `auto` gives `undefined`. */
function lengthOf(value: string | undefined, cell: number, cells: number): number | undefined {
  const [, count, unit] = /^(\d+(?:\.\d+)?)(px|%)?$/.exec(value ?? '') ?? [];
  const perUnit = unit === '%' ? (cell * cells) / 100 : cell;
  return Number(count) * (unit === 'px' ? 1 : perUnit) || undefined;
}

function displaySize(
  images: ImageScreen,
  keys: Transfer['keys'],
  size: Size,
): Size & { fillsCells?: boolean } {
  const { cell, port } = images;
  const width = lengthOf(keys.get('width'), cell.width, port.log.cols);
  const height = lengthOf(keys.get('height'), cell.height, port.log.rows);
  if (keys.get('preserveAspectRatio') === '0' && width && height)
    return { width, height, fillsCells: ['width', 'height'].every((side) => /^\d+$/.test(keys.get(side)!)) };
  // An image without a size of its own shrinks to the rest of the row.
  const room = (port.log.cols - (port.screen.cursor.x % port.log.cols)) * cell.width;
  const scale =
    width || height
      ? Math.min((width ?? Infinity) / size.width, (height ?? Infinity) / size.height)
      : Math.min(1, room / size.width);
  // Rounding errors must not add a row or a column.
  const scaled = (length: number) => Math.round(length * scale * 100) / 100;
  return { width: scaled(size.width), height: scaled(size.height) };
}

function nameOf(encoded = ''): string | undefined {
  try {
    return clean(new TextDecoder().decode(decodeBase64(encoded, MAX_NAME_BYTES))) || undefined;
  } catch {
    return undefined;
  }
}

function show(images: ImageScreen, transfer: Transfer): void {
  const { keys } = transfer;
  const isInline = keys.get('inline') === '1';
  const cursor: Display['cursor'] = keys.get('doNotMoveCursor') === '1' ? 'stays' : 'right';
  images.attempt(isInline ? cursor : undefined, () => {
    if (!isInline) throw new Error('it has no inline=1, and output cannot start a download');
    const bytes = transfer.bytes();
    const tiff = isTiff(bytes) ? readRawTiff(bytes) : undefined;
    const size = tiff ?? fileSize(bytes);
    const decode = async () => tiff?.pixels ?? decodeFile(bytes);
    const image = images.memory.addLater(size, nameOf(keys.get('name')), decode);
    images.place(image, { ...displaySize(images, keys, size), cursor });
  });
}

/** Shows iTerm2's images, which come in one `File=` string or in the parts of a `MultipartFile`. */
export function itermProtocol(images: ImageScreen): SequenceHandler {
  let unfinished: Transfer | undefined;

  function take(text: string, failure?: 'too long' | 'cut off') {
    const [start, kind] = START.exec(text)!;
    const rest = text.slice(start.length);
    const keysEnd = kind === 'File=' && rest.includes(':') ? rest.indexOf(':') : rest.length;
    const begins = kind === 'File=' || kind === 'MultipartFile=';
    if (begins && unfinished) finish('cut off');
    if (begins) unfinished = new Transfer(parseKeys(rest.slice(0, keysEnd), ';'), images.limits.maxBytes);
    unfinished?.add(kind === 'FilePart=' ? rest : rest.slice(keysEnd + 1));
    if (failure || kind === 'File=' || kind === 'FileEnd') finish(failure);
  }

  function finish(failure: 'too long' | 'cut off' | undefined) {
    const transfer = unfinished;
    unfinished = undefined;
    if (failure) transfer?.fail(failure);
    if (transfer) show(images, transfer);
  }

  return {
    strings: [
      {
        start: START,
        get maxLength() {
          return base64Length(images.limits.maxBytes);
        },
        notData: NOT_BASE64,
        handle: (text) => take(text),
        tooLong: (start) => take(start, 'too long'),
        cutOff: (start) => take(start, 'cut off'),
      },
      // A string that was cut off within the word that `START` looks for.
      { start: /^\]1337;(File|Multipart|[A-Za-z]*$)/, notData: NOT_BASE64 },
    ],
  };
}
