import { useRef, useState } from 'react';
import type { InputSource } from '../../core/reads/input-source.js';
import { portOf } from '../../core/store/port.js';
import type { Layer } from '../../core/store/settings.js';
import type { Terminal, TerminalOptions } from '../../core/store/types.js';
import { wireOutput } from '../../core/store/wire-output.js';
import { useCommit, useLifetime } from './lifecycle.js';

/** Applies `layer` to the terminal while the component is mounted. Returns the token that owns it. */
export function useLayer(terminal: Terminal, layer: Layer): InputSource {
  const [owner] = useState<InputSource>({});
  const port = portOf(terminal);
  useCommit(() => port.configure(owner, layer));
  useLifetime(port, () => () => port.configure(owner));
  return owner;
}

/** `given`, or else a terminal of the component's own, whose reads end when it unmounts. The caller adds the reads. */
export function useTerminalOr(given: Terminal | null | undefined, options: TerminalOptions): Terminal {
  const own = useRef<Terminal | null>(null);
  if (!given) own.current ??= wireOutput(options).terminal;
  const terminal = given ?? own.current!;
  useLifetime(terminal, () => () => {
    // Later, so that programs in the same tree are aborted first instead of seeing the end of input.
    if (!given) queueMicrotask(() => portOf(terminal).closeReads());
  });
  return terminal;
}
