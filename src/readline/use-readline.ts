import { useMemo, useState, useSyncExternalStore } from 'react';
import { TARGET } from '../dom/menu-target.js';
import { useCommit } from '../hooks/lifecycle.js';
import { BOOLEAN, checkOptions, type Rule } from '../store/checks.js';
import { TERMINAL_RULES } from '../store/options.js';
import { HookState, NOTHING_DRAWN } from './hook-state.js';
import type { Readline, ReadlineOptions } from './readline-types.js';

const SHARED = [
  'keymap',
  'wordSeparators',
  'complete',
  'completionList',
  'completionSuffix',
  'completionIgnoreCase',
  'historySize',
  'historyUnique',
  'persistHistory',
  'onLine',
  'onError',
] as const;

const rules = (): Record<string, Rule> => ({
  ...Object.fromEntries(SHARED.map((name) => [name, TERMINAL_RULES[name]])),
  optionAsAlt: BOOLEAN,
});

/** Gives an `<input>` or a `<textarea>` of the app's own Readline's keys, history and completion. */
export function useReadline(options: ReadlineOptions = {}): Readline {
  const checked = checkOptions(options, rules());
  const [state] = useState(() => new HookState(checked));
  useCommit(() => state.configure(checked));
  const drawn = useSyncExternalStore(state.watch, state.drawn, () => NOTHING_DRAWN);
  return useMemo(() => ({ ...state.controls, ...drawn, ref: state.ref, [TARGET]: state }), [state, drawn]);
}
