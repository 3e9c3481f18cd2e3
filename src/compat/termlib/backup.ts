import type { Buffers } from './buffers.js';
import { FLAGS } from './config.js';

interface BackupSource extends Buffers {
  history: string[];
}

/**
 * The properties that identify the terminal and control how it opens and closes. A backup leaves them out.
 */
const IDENTITY: readonly string[] = ['id', 'termDiv', 'initHandler', 'exitHandler'];

/**
 * The properties that a backup saves. `lock` is left out: the code that restores the screen decides when to
 * unlock it.
 */
const SAVED = [
  ...FLAGS.filter((flag) => !IDENTITY.includes(flag)),
  ...'r c maxLines maxCols cursoractive charMode rawMode lineBuffer lastLine inputChar'.split(' '),
];

/** A copy of a terminal's screen, state and handlers, keyed by property name. */
export type Backup = Readonly<Record<string, unknown>>;

export function backupOf(term: BackupSource): Backup {
  const copy = (buffer: number[][]) => buffer.map((row) => [...row]);
  return {
    ...Object.fromEntries(SAVED.map((name) => [name, Reflect.get(term, name)])),
    charBuf: copy(term.charBuf),
    styleBuf: copy(term.styleBuf),
    history: [...term.history],
  };
}
