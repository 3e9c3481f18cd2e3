/** Encoded data, which programs may break into lines: the clipboard's, an iTerm2 image and a sixel image. */
export const ENCODED_DATA = /^(\](52|1337);|P[\d;]*q)/;
