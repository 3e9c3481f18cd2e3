import source from './console.py?raw';
import { ANSWERED, type Call, LENGTH, type Request, type Setup, SIGNAL } from './protocol.js';

async function start({ base, cells, line }: Setup): Promise<(...call: Call) => string> {
  const { loadPyodide }: typeof import('pyodide') = await import(/* @vite-ignore */ `${base}pyodide.mjs`);
  const pyodide = await loadPyodide({ indexURL: base });

  function waitFor(request: Request) {
    Atomics.store(cells, ANSWERED, 0);
    postMessage(request);
    Atomics.wait(cells, ANSWERED, 0);
  }
  function write(bytes: Uint8Array) {
    waitFor({ output: bytes.slice() });
    return bytes.length;
  }
  function ask(prompt: string) {
    waitFor({ prompt });
    const length = cells[LENGTH]!;
    // After Ctrl-c, Python raises KeyboardInterrupt as soon as it goes on.
    return length < 0 && !cells[SIGNAL]
      ? undefined
      : new TextDecoder().decode(line.slice(0, Math.max(0, length)));
  }
  pyodide.setStdout({ write, isatty: true });
  pyodide.setStderr({ write, isatty: true });
  pyodide.setInterruptBuffer(cells);
  pyodide.registerJsModule('page', { ask });
  return pyodide.runPython(source);
}

let python: ReturnType<typeof start>;
addEventListener('message', async ({ data, ports: [port] }: MessageEvent<Setup | Call>) => {
  if (!Array.isArray(data)) python = start(data);
  else {
    try {
      port!.postMessage({ value: JSON.parse((await python)(...data)) });
    } catch (error) {
      port!.postMessage({ error: String(error) });
    }
  }
});
