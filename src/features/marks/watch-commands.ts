import { comparePlaces } from '../../core/screen/lines/place.js';
import { checkOptions, FUNCTION } from '../../core/store/checks.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { unknownCommands } from '../console/unknown.js';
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

/** As a shell would number them. */
const EXIT_CODES = { returned: 0, threw: 1, aborted: 130 };
const NOT_FOUND = 127;

/** Tells of each line that `onLine` handles, and each command that a shell reports. Returns a function that stops. */
export function watchCommands(terminal: Terminal, listeners: CommandListeners): () => void {
  const port = portOf(terminal);
  const { onStart, onEnd } = checkOptions(listeners, { onStart: FUNCTION, onEnd: FUNCTION });
  let isStopped = false;

  const begin: Begin = (started) => {
    const since = performance.now();
    port.attempt(() => onStart?.(started));
    return (exitCode) => {
      const duration = performance.now() - since;
      if (!isStopped)
        port.attempt(() => onEnd?.({ ...started, exitCode, duration, end: createMarker(terminal) }));
    };
  };

  function watchHandler(command: string, signal: AbortSignal) {
    if (!command.trim()) return undefined;
    const { echoed } = port.output;
    const start = createMarker(terminal);
    // A field's line is not echoed.
    const isEchoed = echoed && !comparePlaces(echoed[1], port.log.cursorPlace);
    unknownCommands.delete(signal);
    const end = begin({
      command,
      cwd: undefined,
      prompt: isEchoed ? markerAt(port, echoed[0]) : start,
      start,
    });
    return (outcome: keyof typeof EXIT_CODES) =>
      end(EXIT_CODES[outcome] || (unknownCommands.has(signal) ? NOT_FOUND : 0));
  }

  const shell = new ShellReports(terminal, begin);
  let { remote } = port;
  // A shell that exits never says how its last command has ended.
  const unsubscribe = port.store.subscribe(() => {
    const hasLeft = !!remote && remote !== port.remote;
    remote = port.remote;
    if (hasLeft) shell.finish();
  });
  port.programs.watchers.add(watchHandler);
  return () => {
    isStopped = true;
    port.programs.watchers.delete(watchHandler);
    for (const stop of [...shell.stops, unsubscribe]) stop();
  };
}
