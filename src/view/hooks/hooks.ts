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
import { useIsomorphicLayoutEffect, useLifetime } from './lifecycle.js';

/** The nearest provider's terminal. Throws, naming `hook`, if there is none. */
function useProvided(hook: string): Terminal {
  const terminal = useContext(TerminalContext);
  if (!terminal) throw new Error(`${hook}() must be called inside a <TerminalProvider>.`);
  // The provider may be a `LogView`, whose terminal has no reads until a hook needs them.
  addReads(terminal);
  return terminal;
}

/**
 * Returns the terminal of the nearest `TerminalProvider`. Like all the terminal hooks, it throws if there is
 * no provider.
 *
 * @example
 * ```tsx
 * const terminal = useTerminal();
 * return <button onClick={() => terminal.clear()}>Clear</button>;
 * ```
 */
export const useTerminal = (): Terminal => useProvided('useTerminal');

/**
 * Returns the terminal's `print`. The function keeps its identity across renders.
 *
 * @example
 * ```ts
 * const print = usePrint();
 * useEffect(() => print('Connected.\n'), [print]);
 * ```
 */
export const usePrint = (): Terminal['print'] => useProvided('usePrint').print;

/**
 * Returns the terminal's `gets`, which reads a line. The function keeps its identity across renders.
 *
 * @example
 * ```ts
 * const gets = useGets();
 * const rename = async () => setName(await gets('New name: ', { foreground: true }));
 * ```
 */
export const useGets = (): Terminal['gets'] => useProvided('useGets').gets;

/**
 * Returns the terminal's `getc`, which reads one key. The function keeps its identity across renders.
 *
 * @example
 * ```ts
 * const getc = useGetc();
 * const pause = () => getc({ foreground: true });
 * ```
 */
export const useGetc = (): Terminal['getc'] => useProvided('useGetc').getc;

/**
 * Selects part of the terminal's state, and re-renders when that part changes. If the selector returns a new
 * object, wrap it in zustand's `useShallow`.
 *
 * @example
 * ```ts
 * const text = useTerminalState((state) => state.buffer.text);
 * ```
 */
export const useTerminalState = <Value>(selector: (state: TerminalState) => Value): Value =>
  useStore(useProvided('useTerminalState').store, selector);

/**
 * Overrides keys while the component is mounted. If several components bind a key, the one that mounted last
 * wins.
 *
 * @example
 * ```ts
 * useKeymap({ 'Ctrl-l': (terminal) => terminal.clear() });
 * ```
 */
export function useKeymap(overrides: Keymap): void {
  const terminal = useProvided('useKeymap');
  const owner = useLayer(terminal, {
    rank: HOOK,
    options: checkOptions({ keymap: overrides }, TERMINAL_RULES),
  });
  // A hidden component's keys do not apply, but it keeps its place in the order.
  useIsomorphicLayoutEffect(
    () => () => portOf(terminal).configure(owner, { rank: HOOK, options: {} }),
    [terminal, owner],
  );
}

/**
 * Runs `program` once when the component mounts. On unmount, the program's signal aborts and its reads
 * reject. With `foreground`, the `onLine` prompt is hidden until the program ends, and Ctrl-c aborts it.
 *
 * @example
 * ```ts
 * useProgram(async (terminal) => {
 *   const name = await terminal.gets('Name: ');
 *   terminal.println(`Hello, ${name}!`);
 * });
 * ```
 */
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
