import { useRef, useState } from 'react';
import type { InputSource } from '../../core/reads/input-source.js';
import { portOf } from '../../core/store/port.js';
import type { Layer } from '../../core/store/settings.js';
import type { Terminal, TerminalOptions } from '../../core/store/types.js';
import { wireOutput } from '../../core/store/wire-output.js';
import { useIsomorphicLayoutEffect, useLifetime } from './lifecycle.js';

/**
 * Applies a layer of options to the terminal while the component is mounted. Returns the object that
 * identifies the layer.
 */
export function useLayer(terminal: Terminal, layer: Layer): InputSource {
  const [owner] = useState<InputSource>({});
  const port = portOf(terminal);
  useIsomorphicLayoutEffect(() => port.configure(owner, layer));
  useLifetime(port, () => () => port.configure(owner));
  return owner;
}

/**
 * Returns `given`, or else the component's own terminal, whose reads end on unmount. The caller must call
 * `addReads`.
 */
export function useTerminalOr(given: Terminal | null | undefined, options: TerminalOptions): Terminal {
  const own = useRef<Terminal | null>(null);
  if (!given) own.current ??= wireOutput(options).terminal;
  const terminal = given ?? own.current!;
  useLifetime(terminal, () => () => {
    // Use a microtask, so that programs in the same tree are aborted first and do not see the end of input.
    if (!given) queueMicrotask(() => portOf(terminal).closeReads());
  });
  return terminal;
}
