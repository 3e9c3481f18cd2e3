import { characterOf } from '../../core/keys/names.js';
import type { Read } from '../../core/reads/queue.js';
import { segment } from '../../core/text/code-points.js';

/**
 * Wraps a line read. While a `getc` callback is set, characters go to it and are not inserted in the line.
 */
export function withGetc(read: Read, currentGetc: () => ((char: string) => void) | undefined): Read {
  function paste(text: string, range?: readonly [number, number]): boolean {
    if (!text || !currentGetc()) return read.paste(text, range);
    for (const { segment: char, index } of segment(text)) {
      const getc = currentGetc();
      if (!getc) return read.paste(text.slice(index));
      getc(char);
    }
    return true;
  }
  return {
    line: read.line,
    start: () => read.start(),
    stop: () => read.stop?.(),
    paste,
    key(key, view) {
      const char = characterOf(key);
      return char && currentGetc() ? paste(char) : read.key(key, view);
    },
  };
}
