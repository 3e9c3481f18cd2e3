import type { Buffers } from './buffers.js';
import { FLAGS } from './config.js';

interface Owner extends Buffers {
  history: string[];
}

/** The flags that say which terminal it is, and how it opens and closes. A dialog has no business with them. */
const IDENTITY: readonly string[] = ['id', 'termDiv', 'initHandler', 'exitHandler'];

/** `lock` is not among them: whoever restores a screen decides when it takes keys again. */
const SAVED = [
  ...FLAGS.filter((flag) => !IDENTITY.includes(flag)),
  ...'r c maxLines maxCols cursoractive charMode rawMode lineBuffer lastLine inputChar'.split(' '),
];

/** A terminal's screen, state and handlers, by the names of their properties. */
export type Backup = Readonly<Record<string, unknown>>;

export function backupOf(term: Owner): Backup {
  const copy = (buffer: number[][]) => buffer.map((row) => [...row]);
  return {
    ...Object.fromEntries(SAVED.map((name) => [name, Reflect.get(term, name)])),
    charBuf: copy(term.charBuf),
    styleBuf: copy(term.styleBuf),
    history: [...term.history],
  };
}
