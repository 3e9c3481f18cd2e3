import { defaultKeymap } from '../editor/keymaps.js';
import type { InputSource } from '../reads/input-source.js';
import { type Bindings, type BindingTable, tableOf } from '../reads/key-tables.js';
import { type Settings, VIEW } from './settings.js';

/**
 * The keymaps for a key from `view`, highest priority first. `ofRead` are the built-in keymaps of the open
 * read.
 */
export function keymapsInOrder(
  settings: Settings,
  view?: InputSource,
  ofRead: readonly Bindings[] = [],
): BindingTable[] {
  const layers = settings.ranked
    .filter(([owner, { rank }]) => rank !== VIEW || !view || owner === view)
    .map(([, layer]) => layer)
    .reverse();
  const keymaps = [
    ...layers.map(({ options }) => options.keymap),
    ...ofRead,
    ...layers.map(({ ownKeys }) => ownKeys),
  ];
  return [...keymaps, defaultKeymap].filter((keymap) => !!keymap).map((keymap) => tableOf(keymap, view));
}
