import type { Terminal } from 'react-termline';
import { ANSWERED, type Call, LENGTH, type Request, type Setup, SIGINT, SIGNAL } from './protocol.js';

const MAX_LINE = 10_000;

/** Starts Python in a worker, so that the page stays alive while it runs. */
export function startPython(base: string) {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const cells = new Int32Array(new SharedArrayBuffer(12));
  const line = new Uint8Array(new SharedArrayBuffer(3 * MAX_LINE));
  let terminal: Terminal;
  worker.postMessage({ base, cells, line } satisfies Setup);

  async function read(prompt: string) {
    const options = {
      history: false,
      multiline: false,
      highlight: false,
      complete: () => [],
      maxLength: MAX_LINE,
    } as const;
    const text = await terminal.gets(prompt, options).catch(() => null);
    const bytes = new TextEncoder().encode(text ?? '');
    line.set(bytes);
    cells[LENGTH] = text === null ? -1 : bytes.length;
  }
  worker.onmessage = async ({ data }: MessageEvent<Request>) => {
    if ('output' in data) terminal.print(data.output);
    else await read(data.prompt);
    Atomics.store(cells, ANSWERED, 1);
    Atomics.notify(cells, ANSWERED);
  };

  function call<Result>(...message: Call): Promise<Result> {
    const { port1, port2 } = new MessageChannel();
    worker.postMessage(message, [port2]);
    return new Promise((resolve, reject) => {
      port1.onmessage = ({ data }) => {
        port1.close();
        if ('error' in data) reject(new Error(data.error));
        else resolve(data.value);
      };
    });
  }

  async function run(source: string, own: Terminal, signal: AbortSignal) {
    const interrupt = () => Atomics.store(cells, SIGNAL, SIGINT);
    terminal = own;
    signal.addEventListener('abort', interrupt);
    await call('run', source).finally(() => signal.removeEventListener('abort', interrupt));
  }

  return { call, run, stop: () => worker.terminate() };
}
