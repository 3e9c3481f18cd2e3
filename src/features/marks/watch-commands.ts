import { comparePlaces } from '../../core/screen/lines/place.js';
import { checkOptions, FUNCTION } from '../../core/store/checks.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { createMarker, type Marker, markerAt } from './marker.js';
import { type Begin, type CommandStart, ShellReports } from './shell-reports.js';

/** What `watchCommands` knows about a command when it ends. */
export interface CommandEnd extends CommandStart {
  /** The command's exit code, or `undefined` if the shell did not report it. */
  readonly exitCode: number | undefined;
  /** How long the command ran, in milliseconds. */
  readonly duration: number;
  /** Where the command's output ends. */
  readonly end: Marker;
}

/** The listeners of `watchCommands`. */
export interface CommandListeners {
  /** Called when a command starts. */
  onStart?: ((command: CommandStart) => void) | undefined;
  /** Called when a command ends. */
  onEnd?: ((command: CommandEnd) => void) | undefined;
}

/**
 * Calls the listeners when a command starts and ends. A command is a line that `onLine` handles, or a command
 * that a remote shell reports. Returns a function that stops.
 *
 * @example
 * ```ts
 * const stop = watchCommands(terminal, {
 *   onEnd: ({ command, exitCode }) => console.log(`${command} exited with ${exitCode}`),
 * });
 * ```
 */
export function watchCommands(terminal: Terminal, listeners: CommandListeners): () => void {
  const port = portOf(terminal);
  const { onStart, onEnd } = checkOptions(listeners, { onStart: FUNCTION, onEnd: FUNCTION });
  let isStopped = false;

  const begin: Begin = (started) => {
    const since = performance.now();
    port.attempt(() => onStart?.(started));
    return (exitCode, end = createMarker(terminal)) => {
      const duration = performance.now() - since;
      if (!isStopped) port.attempt(() => onEnd?.({ ...started, exitCode, duration, end }));
    };
  };

  function watchHandler(command: string) {
    if (!command.trim()) return undefined;
    const { echoed } = port.output;
    const start = createMarker(terminal);
    // A field's line is not echoed.
    const isEchoed = echoed && !comparePlaces(echoed[1], port.log.cursorPlace);
    return begin({
      command,
      cwd: undefined,
      prompt: isEchoed ? markerAt(port, echoed[0]) : start,
      start,
    });
  }

  const shell = new ShellReports(port, begin);
  // A shell that exits never reports the end of its last command.
  const unsubscribe = port.detaches.subscribe(() => shell.finish());
  port.handlerWatchers.add(watchHandler);
  return () => {
    isStopped = true;
    port.handlerWatchers.delete(watchHandler);
    for (const stop of [...shell.stops, unsubscribe]) stop();
  };
}
