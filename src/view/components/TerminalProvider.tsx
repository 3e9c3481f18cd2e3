import type { ReactElement, ReactNode } from 'react';
import { checkOptions } from '../../core/store/checks.js';
import { TERMINAL_RULES } from '../../core/store/options.js';
import type { Layer } from '../../core/store/settings.js';
import { BASE } from '../../core/store/settings.js';
import type { Terminal, TerminalOptions } from '../../core/store/types.js';
import { addReads } from '../../core/store/wire-reads.js';
import { TerminalContext } from '../hooks/context.js';
import { useLayer, useTerminalOr } from '../hooks/layers.js';

/** The props of `TerminalProvider`. They include all the terminal's options. */
export interface TerminalProviderProps extends TerminalOptions {
  /** A terminal from `createTerminal`. Without it, the provider creates its own terminal. */
  terminal?: Terminal | undefined;
  /** The views, and the components that use the terminal hooks. */
  children?: ReactNode;
}

/** This is a separate component, rendered first, so that the options apply before any child's effect runs. */
function Configure({ terminal, layer }: { terminal: Terminal; layer: Layer }) {
  useLayer(terminal, layer);
  return null;
}

/**
 * Shares one terminal with the views and hooks inside it.
 *
 * @example
 * ```tsx
 * <TerminalProvider onLine={run}>
 *   <Toolbar />
 *   <TermScreen />
 * </TerminalProvider>
 * ```
 */
export function TerminalProvider({
  terminal: given,
  children,
  ...rest
}: TerminalProviderProps): ReactElement {
  const options = checkOptions(rest, TERMINAL_RULES);
  const terminal = useTerminalOr(given, options);
  addReads(terminal);
  return (
    <TerminalContext.Provider value={terminal}>
      <Configure terminal={terminal} layer={{ rank: BASE, options }} />
      {children}
    </TerminalContext.Provider>
  );
}
