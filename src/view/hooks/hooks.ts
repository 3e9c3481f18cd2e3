import { useContext } from 'react';
import { useStore } from 'zustand';
import { BOOLEAN, checkOptions } from '../../core/store/checks.js';
import { TERMINAL_RULES } from '../../core/store/options.js';
import { portOf } from '../../core/store/port.js';
import { HOOK } from '../../core/store/settings.js';
import type { Keymap, Program, Terminal, TerminalState } from '../../core/store/types.js';
import { addReads } from '../../core/store/wire-reads.js';
import { TerminalContext } from './context.js';
import { useLayer } from './layers.js';
import { useCommit, useLifetime } from './lifecycle.js';

/** The nearest provider's terminal. Throws, naming `hook`, if there is none. */
function useProvided(hook: string): Terminal {
  const terminal = useContext(TerminalContext);
  if (!terminal) throw new Error(`${hook}() must be called inside a <TerminalProvider>.`);
  // The provider may be a `LogView`, whose terminal has no reads until someone could ask for them.
  addReads(terminal);
  return terminal;
}

/** The nearest provider's terminal. */
export const useTerminal = (): Terminal => useProvided('useTerminal');

/** The terminal's `print`. The function is stable. */
export const usePrint = (): Terminal['print'] => useProvided('usePrint').print;

/** The terminal's `gets`. The function is stable. */
export const useGets = (): Terminal['gets'] => useProvided('useGets').gets;

/** The terminal's `getc`. The function is stable. */
export const useGetc = (): Terminal['getc'] => useProvided('useGetc').getc;

/** Part of the terminal's state. The component renders again when the selected value changes. */
export const useTerminalState = <Value>(selector: (state: TerminalState) => Value): Value =>
  useStore(useProvided('useTerminalState').store, selector);

/** Overrides keys while the component is mounted. The latest mounted wins. */
export function useKeymap(overrides: Keymap): void {
  const terminal = useProvided('useKeymap');
  const owner = useLayer(terminal, {
    rank: HOOK,
    options: checkOptions({ keymap: overrides }, TERMINAL_RULES),
  });
  // A hidden component's keys do not apply, but it keeps its place in the order.
  useCommit(() => () => portOf(terminal).configure(owner, { rank: HOOK, options: {} }), [terminal, owner]);
}

/** Runs `program` once for each mount. On unmount its signal aborts and its reads reject. With `foreground`, it runs as a handler does. */
export function useProgram(program: Program, options: { foreground?: boolean | undefined } = {}): void {
  const { foreground } = checkOptions(options, { foreground: BOOLEAN });
  const port = portOf(useProvided('useProgram'));
  useLifetime(port, () => {
    const controller = new AbortController();
    const { signal } = controller;
    if (foreground) port.terminal.foreground(program, { signal });
    else port.programs.background(program, signal);
    return () => controller.abort();
  });
}
