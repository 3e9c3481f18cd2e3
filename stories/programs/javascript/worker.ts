import { inspect } from './inspect.js';

console.log = (...values) => postMessage({ logged: values.map((value) => inspect(value)) });

self.onmessage = async ({ data }: MessageEvent<string>) => {
  // Declared with `var`, a name outlasts its entry. One that is all in braces is an object, and not a block.
  const source = data.replace(/^(const|let) /gm, 'var ').replace(/^\s*\{.*\}\s*$/s, '($&)');
  try {
    // biome-ignore lint/security/noGlobalEval: running what is typed is the point, and a worker cannot reach the page
    postMessage({ result: inspect(await globalThis.eval(source)) });
  } catch (error) {
    postMessage({ error: String(error) });
  }
};
