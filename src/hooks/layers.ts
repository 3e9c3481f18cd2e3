import { useRef, useState } from 'react';
import { coreOf } from '../store/core.js';
import type { Layer } from '../store/settings.js';
import { bareTerminal } from '../store/terminal.js';
import type { Terminal, TerminalOptions } from '../store/types.js';
import { useCommit, useLifetime } from './lifecycle.js';

/** Applies `layer` to the terminal while the component is mounted. Returns the token that owns it. */
export function useLayer(terminal: Terminal, layer: Layer): object {
  const [owner] = useState({});
  const { settings } = coreOf(terminal);
  useCommit(() => settings.set(owner, layer));
  useLifetime(settings, () => () => settings.set(owner));
  return owner;
}

/** `given`, or else a terminal of the component's own, whose reads end when it unmounts. */
export function useTerminalOr(given: Terminal | null | undefined, { cols, rows }: TerminalOptions): Terminal {
  const own = useRef<Terminal | null>(null);
  if (!given) own.current ??= bareTerminal(cols, rows);
  const terminal = given ?? own.current!;
  useLifetime(terminal, () => () => {
    // Later, so that programs in the same tree are aborted first instead of seeing the end of input.
    if (!given) queueMicrotask(() => coreOf(terminal).reads.close());
  });
  return terminal;
}
