import { type CommandName, checkCommand } from '../editor/commands.js';
import { compileKeymap, type KeyTable } from '../keys/lookup.js';

/** The user's function for a key. Only the store knows what it is given. */
export type BoundFunction = (terminal: never, key: string) => unknown;
export type Binding = CommandName | BoundFunction | null;
export type Bindings = Readonly<Record<string, Binding | undefined>>;
export type BindingTable = KeyTable<Binding>;

const compiled = /* @__PURE__ */ new WeakMap<Bindings, BindingTable>();

/** A keymap ready for lookup. Throws on an unknown key or command. */
export function tableOf(keymap: Bindings): BindingTable {
  if (!compiled.has(keymap)) {
    for (const binding of Object.values(keymap)) {
      if (binding != null && typeof binding !== 'function') checkCommand(binding);
    }
    compiled.set(keymap, compileKeymap(keymap));
  }
  return compiled.get(keymap)!;
}
