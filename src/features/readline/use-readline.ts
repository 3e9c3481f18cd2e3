import { useMemo, useState, useSyncExternalStore } from 'react';
import { BOOLEAN, checkOptions, FUNCTION } from '../../core/store/checks.js';
import { EDITING_RULES, HISTORY_RULES } from '../../core/store/editing-options.js';
import { TARGET } from '../../view/dom/menu-target.js';
import { useIsomorphicLayoutEffect } from '../../view/hooks/lifecycle.js';
import { HookState, INITIAL_RENDER_STATE } from './hook-state.js';
import type { Readline, ReadlineOptions } from './readline-types.js';

const RULES = {
  ...EDITING_RULES,
  ...HISTORY_RULES,
  onLine: FUNCTION,
  onError: FUNCTION,
  optionAsAlt: BOOLEAN,
};

/**
 * Adds Readline's keys, history and completion to your own `<input>` or `<textarea>`.
 *
 * @example
 * ```tsx
 * function Search() {
 *   const { ref, message } = useReadline({ onLine: (text) => search(text) });
 *   return (
 *     <>
 *       <input ref={ref} />
 *       <small>{message}</small>
 *     </>
 *   );
 * }
 * ```
 */
export function useReadline(options: ReadlineOptions = {}): Readline {
  const checked = checkOptions(options, RULES);
  const [state] = useState(() => new HookState(checked));
  useIsomorphicLayoutEffect(() => state.configure(checked));
  const renderState = useSyncExternalStore(state.watch, state.renderState, () => INITIAL_RENDER_STATE);
  return useMemo(
    () => ({ ...state.controls, ...renderState, ref: state.ref, [TARGET]: state }),
    [state, renderState],
  );
}
