import { type CommandName, checkCommand, type Editor } from '../editor/commands.js';
import type { EditingMode } from '../editor/state.js';
import { compileKeymap, type KeyTable } from '../keys/lookup.js';
import type { InputSource } from './input-source.js';

/**
 * The app's handler for a key. Its first parameter is `never` here, because this layer does not know the
 * `Terminal` type.
 */
export type BoundFunction = (terminal: never, key: string) => unknown;
export type Binding = CommandName | BoundFunction | null;
export type Bindings = Readonly<Record<string, Binding | undefined>>;
export type BindingTable = KeyTable<Binding> & { readonly modes?: Modes | undefined };

/** The commands and keymaps of a modal keymap, such as vi's. */
export interface Modes extends Editor {
  /** Keymaps that apply in one mode only. */
  readonly keymaps: Partial<Record<EditingMode, Bindings | undefined>>;
}

/** The key under which a keymap stores its `Modes`. Object spread copies it. */
export const MODAL = Symbol('modal');

const compiledForMac = /* @__PURE__ */ new WeakMap<Bindings, BindingTable>();
const compiledForOthers = /* @__PURE__ */ new WeakMap<Bindings, BindingTable>();

/** Compiles and caches a keymap for the platform of `view`. Throws on an unknown key or command. */
export function tableOf(keymap: Bindings, view?: InputSource): BindingTable {
  const compiled = view?.isMac ? compiledForMac : compiledForOthers;
  if (!compiled.has(keymap)) {
    for (const binding of Object.values(keymap)) {
      if (binding != null && typeof binding !== 'function') checkCommand(binding);
    }
    const modes = (keymap as { [MODAL]?: Modes })[MODAL];
    compiled.set(keymap, Object.assign(compileKeymap(keymap, view?.isMac), { modes }));
  }
  return compiled.get(keymap)!;
}
