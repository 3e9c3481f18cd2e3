import type { CommandName } from '../editor/commands.js';
import { isBrowserKey } from '../keys/events.js';
import { lookUp } from '../keys/keymap.js';
import { characterOf } from '../keys/names.js';
import { clean } from '../text/strings.js';
import type { Core } from './core.js';
import type { Read } from './reads.js';

/** Sends a key, from `view` if one got it. Returns whether it is used, so that the browser must leave it alone. */
export function sendKey(core: Core, key: string, view?: object): boolean {
  const { reads, loop, settings, state } = core;
  // An open line has keymaps of its own, and decides for itself.
  if (reads.current && state.input?.kind === 'line' && !state.locked) return reads.current.key(key, view);
  const [binding] = lookUp(settings.tables(view), key);
  if (binding === 'interrupt' && loop.interrupt()) return true;
  if (state.locked || (view && (binding === null || (!binding && isBrowserKey(key))))) return false;
  if (reads.current) return reads.current.key(key, view);
  const movesFocus = key.endsWith('Tab') && !core.options.complete;
  if (view && movesFocus) return false;
  reads.send([(read) => read.key(key, view)]);
  return binding ? key !== 'Escape' : characterOf(key) !== undefined;
}

export function sendCommand(core: Core, command: CommandName): void {
  const { reads, state } = core;
  if (command === 'interrupt' && core.loop.interrupt()) return;
  if (state.locked) return;
  if (reads.current) reads.current.run?.(command);
  else reads.send([(read) => read.run?.(command)]);
}

/** Sends text as a paste: never through the keymap, and without control characters. */
export function sendText(core: Core, raw: string): void {
  const { reads } = core;
  if (core.state.locked) return;
  const text = clean(raw);
  if (text.includes('\n') && (reads.current?.submitsLines ?? core.options.submitPastedLines)) {
    const lines = text.match(/.*\n|.+/g)!.map((line) => (read: Read) => {
      const whole = line.endsWith('\n');
      if (!read.run) read.paste(line);
      else if (!read.paste(whole ? line.slice(0, -1) : line)) reads.dropWaiting();
      else if (whole) read.run('accept-line');
    });
    reads.send(lines, text.length);
    return;
  }
  const body = text.endsWith('\n') ? text.slice(0, -1) : text;
  if (!body) return;
  if (reads.current) reads.current.paste(body);
  else reads.send([(read) => read.paste(body)], body.length);
}
