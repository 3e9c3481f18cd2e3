import type { CommandName } from '../editor/commands.js';
import { completionCommands } from '../editor/completion.js';
import { isBrowserKey } from '../keys/events.js';
import { type KeyTable, lookUp, PREFIX } from '../keys/keymap.js';
import { characterOf, withAlt } from '../keys/names.js';
import type { Binding } from './options.js';
import type { KeyHandler } from './types.js';

interface Target {
  run(command: CommandName, key: string): void;
  call(handler: KeyHandler, key: string): boolean;
  searching: boolean;
  completes: boolean;
}

const META = 'meta';

/** Turns a line's key strokes into commands, remembering the first strokes of a sequence. */
export class LineKeys {
  prefix = '';

  /** Returns whether the stroke was used. */
  press(stroke: string, tables: readonly KeyTable<Binding>[], target: Target): boolean {
    const { prefix } = this;
    this.prefix = '';
    const keys = prefix === META ? withAlt(stroke) : prefix ? `${prefix} ${stroke}` : stroke;
    // As in Readline, these end a search and do no more.
    if (target.searching && ['Escape', 'Ctrl-[', 'Ctrl-j'].includes(keys)) {
      target.run('prefix-meta', keys);
      return true;
    }
    for (const binding of lookUp(tables, keys)) {
      if (binding === null) break;
      if (typeof binding === 'function') {
        if (target.call(binding, keys)) return true;
        continue;
      }
      if (binding === PREFIX) this.prefix = keys;
      else if (binding in completionCommands && !target.completes) return false;
      else {
        if (binding === 'prefix-meta') this.prefix = META;
        target.run(binding, keys);
      }
      // As a mere prefix, Escape is left free to close a dialog too.
      return !(keys === 'Escape' && this.prefix);
    }
    if (prefix && (stroke === 'Ctrl-c' || isBrowserKey(stroke))) return this.press(stroke, tables, target);
    if (!prefix && !characterOf(keys)) return false;
    target.run(prefix ? 'abort' : 'self-insert', keys);
    return true;
  }
}
