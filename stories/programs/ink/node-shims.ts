// The few parts of Node that Ink needs. The bundler must resolve node:buffer, node:events, node:fs, node:process and
// node:stream to this file. "Run a Node program in the page" in the manual has the settings for Vite.
export { EventEmitter } from 'events';

export const env = {};
export const cwd = () => '/';
export const existsSync = () => false;
export const Buffer = { isBuffer: () => false };
export class Stream {}
export class PassThrough {}

const ignore = () => {};
/** Stands in for `process`. */
export default { env, cwd, once: ignore, off: ignore };

Object.assign(globalThis, {
  global: globalThis,
  setImmediate: (callback: () => void) => setTimeout(callback),
  clearImmediate: (timer: number) => clearTimeout(timer),
});
