/**
 * Matches strings of encoded data, which programs may break into lines: clipboard data, iTerm2 images and
 * sixel images.
 */
export const ENCODED_DATA = /^(\](52|1337);|P[\d;]*q)/;
