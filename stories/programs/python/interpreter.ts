import type { LineContext, Terminal } from 'react-termline';
import { connect } from '../workers/calls.js';
import {
  ANSWERED,
  INTERRUPTED,
  LENGTH,
  type PythonApi,
  type Request,
  type Setup,
  type SharedMemory,
} from './protocol.js';

const MAX_LINE = 10_000;
/** How many milliseconds Python gets to stop after Ctrl-c. Code that is still running then is ended by a restart. */
const STOP_TIMEOUT = 5000;

/** Reads a line for `input()`, and wakes the worker. */
async function answerInput(terminal: Terminal, prompt: string, { cells, line }: SharedMemory) {
  const text = await terminal
    .gets(prompt, {
      history: false,
      multiline: false,
      highlight: false,
      complete: () => [],
      maxLength: MAX_LINE,
    })
    .catch(() => null);
  const bytes = new TextEncoder().encode(text ?? '');
  line.set(bytes);
  cells[LENGTH] = text === null ? -1 : bytes.length;
  Atomics.store(cells, ANSWERED, 1);
  Atomics.notify(cells, ANSWERED);
}

/** Starts Python in a worker, so that the page stays responsive while it runs. `base` is the address of Pyodide's folder. */
export function startPython(base: string) {
  const shared = crossOriginIsolated
    ? {
        cells: new Int32Array(new SharedArrayBuffer(12)),
        line: new Uint8Array(new SharedArrayBuffer(3 * MAX_LINE)),
      }
    : undefined;
  let terminal: Terminal;
  let lastEntryId = 0;
  let isStopped = false;
  let restartTimer: ReturnType<typeof setTimeout> | undefined;

  function startWorker() {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.postMessage({ base, shared } satisfies Setup);
    worker.onmessage = ({ data: { output, prompt } }: MessageEvent<Request>) => {
      if (output) terminal.print(output);
      if (prompt !== undefined && shared) answerInput(terminal, prompt, shared);
    };
    return connect<PythonApi>(worker);
  }
  let python = startWorker();

  function restart() {
    if (isStopped) return;
    python.stop();
    python = startWorker();
    terminal.println('\x1b[33mPython was restarted to stop that code. Your variables are gone.\x1b[m');
  }

  async function run(source: string, context: LineContext) {
    const entryId = ++lastEntryId;
    function interrupt() {
      if (!shared) return restart();
      Atomics.store(shared.cells, INTERRUPTED, entryId);
      Atomics.notify(shared.cells, INTERRUPTED);
      restartTimer = setTimeout(restart, STOP_TIMEOUT);
    }
    terminal = context.terminal;
    context.signal.addEventListener('abort', interrupt);
    try {
      await python.call('run', source, entryId);
    } catch (error) {
      if (!context.signal.aborted) throw error;
    } finally {
      context.signal.removeEventListener('abort', interrupt);
      clearTimeout(restartTimer);
    }
  }

  return {
    run,
    isComplete: (source: string) => python.call('isComplete', source),
    complete: (word: string) => python.call('complete', word),
    stop() {
      isStopped = true;
      python.stop();
    },
  };
}
