import { comparePlaces } from '../../core/screen/lines/place.js';
import { checkOptions, FUNCTION } from '../../core/store/checks.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { createMarker, type Marker, markerAt } from './marker.js';
import { type Begin, type CommandStart, ShellReports } from './shell-reports.js';

export interface CommandEnd extends CommandStart {
  readonly exitCode: number | undefined;
  /** In milliseconds. */
  readonly duration: number;
  /** Where its output ends. */
  readonly end: Marker;
}

export interface CommandListeners {
  onStart?: ((command: CommandStart) => void) | undefined;
  onEnd?: ((command: CommandEnd) => void) | undefined;
}

/** Tells of each line that `onLine` handles, and each command that a shell reports. Returns a function that stops. */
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
  // A shell that exits never says how its last command has ended.
  const unsubscribe = port.detaches.subscribe(() => shell.finish());
  port.handlerWatchers.add(watchHandler);
  return () => {
    isStopped = true;
    port.handlerWatchers.delete(watchHandler);
    for (const stop of [...shell.stops, unsubscribe]) stop();
  };
}
