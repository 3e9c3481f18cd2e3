import { element } from '../../view/dom/element.js';
import type { Font } from '../../view/dom/font.js';
import { windowOf } from '../../view/dom/surroundings.js';
import type { Pixels } from './image-memory.js';
import type { Placement } from './image-screen.js';
import type { Size } from './sixel-decoder.js';

/** Where a placement is drawn in a font, in CSS pixels from the corner of its first cell. */
function drawnBox({ display, cell }: Placement, font: Font): Size & { x: number; y: number } {
  const [across, down] = [font.cell / cell.width, font.row / cell.height];
  // One scale for both sides keeps the proportions, and the smaller keeps the image within its cells.
  const [scaleX, scaleY] = display.fillsCells
    ? [across, down]
    : [Math.min(across, down), Math.min(across, down)];
  const { x = 0, y = 0 } = display.offset ?? {};
  return { x: x * scaleX, y: y * scaleY, width: display.width * scaleX, height: display.height * scaleY };
}

/** Draws a placement's pixels on a new canvas. A canvas works under a strict CSP, which blocks `blob:` and `data:` images. */
export function createCanvas(
  document: Document,
  placement: Placement,
  pixels: Pixels,
  font: Font,
): HTMLCanvasElement {
  const { image, display } = placement;
  const box = drawnBox(placement, font);
  const crop = display.crop ?? { x: 0, y: 0, width: image.width, height: image.height };
  const canvas = element(document, 'canvas', '', {
    left: `${box.x}px`,
    top: `${box.y}px`,
    width: `${box.width}px`,
    height: `${box.height}px`,
  });
  const { devicePixelRatio, ImageData } = windowOf(canvas);
  const isBitmap = 'close' in pixels;
  // A large picture is scaled down to the screen's own pixels, which is sharper and takes less memory.
  const side = (own: number, shown: number) =>
    isBitmap ? Math.min(own, Math.max(1, Math.round(shown * devicePixelRatio))) : own;
  [canvas.width, canvas.height] = [side(crop.width, box.width), side(crop.height, box.height)];
  // Smoothing would blur an image whose pixels each cover a whole number of the screen's.
  const enlargement = (box.width * devicePixelRatio) / canvas.width;
  if (enlargement > 1 && Math.abs(box.width / canvas.width - 1) < 0.01 && Number.isInteger(devicePixelRatio))
    canvas.style.imageRendering = 'pixelated';
  const context = canvas.getContext('2d');
  if (!context) return canvas;
  context.imageSmoothingQuality = 'high';
  if (isBitmap)
    context.drawImage(pixels, crop.x, crop.y, crop.width, crop.height, 0, 0, canvas.width, canvas.height);
  else context.putImageData(new ImageData(pixels, image.width, image.height), -crop.x, -crop.y);
  return canvas;
}

/** A CSS clip path for the cells that are still shown. `rows` has each row's erased cells, or `false` if it is not shown. */
export function clipPathOf(
  rows: readonly (Uint8Array | undefined | false)[],
  cols: number,
  font: Font,
): string {
  if (rows.every((row) => row === undefined)) return '';
  const rectangles = rows.flatMap((erased, y) => {
    const cells = erased === false ? '' : (erased?.join('') ?? '0'.repeat(cols));
    return [...cells.matchAll(/0+/g)].map(
      ({ 0: { length }, index }) =>
        `M${index * font.cell} ${y * font.row}h${length * font.cell}v${font.row}h${-length * font.cell}z`,
    );
  });
  return `path("${rectangles.join('') || 'M0 0'}")`;
}
