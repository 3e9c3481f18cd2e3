import { checkOptions, integer, STRING } from '../../core/store/checks.js';

/** The options of `enableImages`, and the props of `Images`. */
export interface ImageOptions {
  /** The most bytes of data for one image. @default 32 MB */
  maxBytes?: number | undefined;
  /** The most pixels in one image. It is checked before the image is decoded. @default 16 million */
  maxPixels?: number | undefined;
  /** The most bytes for all of the terminal's decoded images, at 4 bytes a pixel. Past it, the oldest become placeholders. @default 128 MB */
  maxMemory?: number | undefined;
  /** The accessible name of an image that has no file name. @default 'Image' */
  label?: string | undefined;
}

export type ImageLimits = { readonly [Name in keyof ImageOptions]-?: NonNullable<ImageOptions[Name]> };

const DEFAULTS: ImageLimits = {
  maxBytes: 32_000_000,
  maxPixels: 16_000_000,
  maxMemory: 128_000_000,
  label: 'Image',
};

/** Checks the options, and fills in the defaults. */
export function withDefaults(options: ImageOptions): ImageLimits {
  const rules = {
    maxBytes: integer(1, 2 ** 28),
    maxPixels: integer(1, 2 ** 28),
    maxMemory: integer(1, 2 ** 34),
    label: STRING,
  };
  return { ...DEFAULTS, ...checkOptions(options, rules) } as ImageLimits;
}
