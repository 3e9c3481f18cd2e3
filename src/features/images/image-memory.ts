import type { ImageLimits } from './image-options.js';
import type { Size } from './sixel-decoder.js';

/** Decoded pixels: RGBA bytes from our own decoders, or a bitmap from the browser's. */
export type Pixels = Uint8ClampedArray<ArrayBuffer> | ImageBitmap;

/** One image, which may be shown in several places. */
export interface TerminalImage extends Size {
  readonly name: string | undefined;
  /** Absent while it is being decoded, and for a placeholder. */
  pixels: Pixels | undefined;
  /** Whether it is broken, too large, or has been dropped to save memory. */
  isPlaceholder: boolean;
}

interface MemoryHost {
  readonly limits: ImageLimits;
  /** Releases the images that are no longer in the log. */
  collectGarbage(): void;
  reportFailure(error: unknown): void;
  redraw(): void;
}

const bytesOf = ({ width, height }: Size) => width * height * 4;

/** Decodes a terminal's images, and keeps them within `maxMemory`. */
export class ImageMemory {
  /** The bytes that the images take, or will take once they are decoded. */
  used = 0;
  /** The images that hold memory, oldest first. */
  readonly images = new Set<TerminalImage>();
  readonly #host: MemoryHost;
  /** The browser decodes one image at a time, so that a flood of images cannot exceed the limit on its way in. */
  #decoding: Promise<void> = Promise.resolve();

  constructor(host: MemoryHost) {
    this.#host = host;
  }

  /** Throws if an image of this size must not be decoded. */
  checkSize({ width, height }: Size): void {
    const { maxPixels, maxMemory } = this.#host.limits;
    if (!(width > 0 && height > 0)) throw new Error('it has no pixels');
    if (width * height > maxPixels)
      throw new RangeError(`its ${width} by ${height} pixels are more than maxPixels, ${maxPixels}`);
    if (bytesOf({ width, height }) > maxMemory)
      throw new RangeError(`it would take more than maxMemory, ${maxMemory} bytes`);
  }

  /** Adds an image whose pixels `decode` gives at once. */
  add(size: Size, decode: () => Pixels): TerminalImage {
    this.checkSize(size);
    const pixels = decode();
    return Object.assign(this.#reserve(size, undefined), { pixels });
  }

  /** Adds an image whose pixels come later. If `decode` fails, it becomes a placeholder. */
  addLater(
    size: Size,
    name: string | undefined,
    decode: (image: TerminalImage) => Promise<Pixels | undefined>,
  ): TerminalImage {
    this.checkSize(size);
    const image = this.#reserve(size, name);
    const finish = async () => {
      if (!this.images.has(image)) return;
      try {
        image.pixels = await decode(image);
        if (!this.images.has(image)) this.release(image);
      } catch (error) {
        this.release(image);
        this.#host.reportFailure(error);
      }
      this.#host.redraw();
    };
    this.#decoding = this.#decoding.then(finish);
    return image;
  }

  /** Gives an image its real size, which for a compressed PNG is known only after inflating. */
  resize(image: TerminalImage, size: Size): void {
    this.checkSize(size);
    if (!this.images.delete(image)) return;
    this.used -= bytesOf(image);
    this.#hold(Object.assign(image, size));
  }

  /** Frees an image's pixels. Wherever it is still shown, it becomes a placeholder. */
  release(image: TerminalImage): void {
    if (this.images.delete(image)) this.used -= bytesOf(image);
    if (image.pixels && 'close' in image.pixels) image.pixels.close();
    image.pixels = undefined;
    image.isPlaceholder = true;
  }

  #reserve({ width, height }: Size, name: string | undefined): TerminalImage {
    const image = { width, height, name, pixels: undefined, isPlaceholder: false };
    this.#hold(image);
    return image;
  }

  #hold(image: TerminalImage): void {
    const isFull = () => this.used + bytesOf(image) > this.#host.limits.maxMemory;
    if (isFull()) this.#host.collectGarbage();
    for (const oldest of this.images) {
      if (!isFull()) break;
      this.release(oldest);
    }
    this.images.add(image);
    this.used += bytesOf(image);
  }
}
