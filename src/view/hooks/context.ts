import { createContext, useContext } from 'react';
import type { Terminal } from '../../core/store/types.js';

export const TerminalContext = /* @__PURE__ */ createContext<Terminal | null>(null);

/** The nearest provider's terminal. Throws, naming `hook`, if there is none. */
export function useProvided(hook: string): Terminal {
  const terminal = useContext(TerminalContext);
  if (!terminal) throw new Error(`${hook}() must be called inside a <TerminalProvider>.`);
  return terminal;
}
