import { answerCalls } from '../workers/calls.js';
import { throttle } from '../workers/throttle.js';
import source from './console.py?raw';
import {
  ANSWERED,
  INTERRUPTED,
  LENGTH,
  type PythonApi,
  type Request,
  type Setup,
  type SharedMemory,
} from './protocol.js';

const SIGINT = 2;

/** The id of the entry that is running, or -1. A Ctrl-c that comes too late for its entry never stops the next one. */
let runningId = -1;

/** Whether Ctrl-c was pressed in the running entry. Each press is reported once. */
const takeInterrupt = ({ cells }: SharedMemory) =>
  Atomics.compareExchange(cells, INTERRUPTED, runningId, 0) === runningId;

/** What console.py imports as `page`. Both functions return `false` after Ctrl-c. */
const blockingCalls = (shared: SharedMemory) => ({
  ask(prompt: string) {
    const { cells, line } = shared;
    Atomics.store(cells, ANSWERED, 0);
    postMessage({ prompt } satisfies Request);
    Atomics.wait(cells, ANSWERED, 0);
    if (takeInterrupt(shared)) return false;
    return cells[LENGTH]! < 0 ? undefined : new TextDecoder().decode(line.slice(0, cells[LENGTH]));
  },
  sleep(seconds: number) {
    const end = performance.now() + seconds * 1000;
    while (performance.now() < end) {
      const before = Atomics.load(shared.cells, INTERRUPTED);
      if (takeInterrupt(shared)) return false;
      Atomics.wait(shared.cells, INTERRUPTED, before, end - performance.now());
    }
    return true;
  },
});

async function start({ base, shared }: Setup): Promise<PythonApi> {
  const { loadPyodide }: typeof import('pyodide') = await import(/* @vite-ignore */ `${base}pyodide.mjs`);
  const pyodide = await loadPyodide({ indexURL: base });

  function write(bytes: Uint8Array) {
    throttle();
    postMessage({ output: bytes.slice() } satisfies Request);
    return bytes.length;
  }
  pyodide.setStdout({ write, isatty: true });
  pyodide.setStderr({ write, isatty: true });
  pyodide.registerJsModule('page', shared ? blockingCalls(shared) : {});
  if (shared) {
    // Pyodide reads element 0 and then writes 0 to it, so a plain array would lose a Ctrl-c that comes between the two.
    // This object reads and clears in one atomic step instead.
    const signals = Object.defineProperty({}, 0, {
      get: () => (takeInterrupt(shared) ? SIGINT : 0),
      set() {},
    });
    pyodide.setInterruptBuffer(signals as Int32Array);
  }

  pyodide.runPython(source, { filename: '<internal>' });
  const python = (name: string, text: string) => pyodide.globals.get(name)(text);
  return {
    isComplete: (text) => python('is_complete', text),
    complete: (word) => JSON.parse(python('complete', word)),
    run(text, entryId) {
      runningId = entryId;
      try {
        python('run', text);
      } finally {
        runningId = -1;
      }
    },
  };
}

const setup = new Promise<Setup>((resolve) => {
  addEventListener('message', ({ data }) => resolve(data), { once: true });
});
answerCalls(setup.then(start));
