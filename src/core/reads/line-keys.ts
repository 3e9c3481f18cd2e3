import type { CommandName } from '../editor/commands.js';
import { completionCommands } from '../editor/completion.js';
import { isBrowserKey } from '../keys/events.js';
import { lookUp, PREFIX } from '../keys/lookup.js';
import { characterOf, withAlt } from '../keys/names.js';
import type { BindingTable, BoundFunction } from './key-tables.js';

interface Target {
  run(command: CommandName, key: string): void;
  /** Calls a key handler. Returns whether it used the key. */
  call(handler: BoundFunction, key: string): boolean;
  /** Dismisses any message or completion list. */
  dismiss(): void;
  searching: boolean;
  completes: boolean;
}

/** The prefix after Escape, which adds Alt to the next key. */
const META = 'meta';
/** As in Readline, these keys only end a search. */
const SEARCH_ENDERS = ['Escape', 'Ctrl-[', 'Ctrl-j'];

function sequenceOf(prefix: string, stroke: string): string {
  if (prefix === META) return withAlt(stroke);
  return prefix ? `${prefix} ${stroke}` : stroke;
}

/** Turns keystrokes into commands, and remembers the start of a key sequence. */
export class LineKeys {
  prefix = '';

  /** Returns whether the keystroke was used. */
  press(stroke: string, tables: readonly BindingTable[], target: Target): boolean {
    const { prefix } = this;
    this.prefix = '';
    const keys = sequenceOf(prefix, stroke);
    if (target.searching && SEARCH_ENDERS.includes(keys)) {
      target.run('prefix-meta', keys);
      return true;
    }
    for (const binding of lookUp(tables, keys)) {
      if (binding === null) break;
      if (typeof binding !== 'function') return this.#runBinding(binding, keys, target);
      if (target.call(binding, keys)) return true;
    }
    const breaksOut = stroke === 'Ctrl-c' || isBrowserKey(stroke);
    if (prefix && breaksOut) return this.press(stroke, tables, target);
    return this.#unbound(keys, !!prefix, target);
  }

  #unbound(keys: string, endsSequence: boolean, target: Target): boolean {
    if (keys === 'Escape') target.dismiss();
    if (endsSequence) target.run('abort', keys);
    else if (characterOf(keys)) target.run('self-insert', keys);
    else return false;
    return true;
  }

  #runBinding(binding: CommandName | typeof PREFIX, keys: string, target: Target): boolean {
    if (binding === PREFIX) this.prefix = keys;
    else if (binding in completionCommands && !target.completes) return false;
    else {
      if (binding === 'prefix-meta') this.prefix = META;
      target.run(binding, keys);
    }
    // When Escape is only a prefix, report it as unused, so that it can also close a dialog.
    const isEscapePrefix = keys === 'Escape' && this.prefix !== '';
    return !isEscapePrefix;
  }
}
