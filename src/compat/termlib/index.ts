'use client';

export { termKey } from './key-codes.js';
export type { SendOptions, SocketResult } from './socket.js';
export {
  type Config,
  type Handler,
  TermGlobals,
  Terminal,
  TerminalDefaults,
  termDefaultHandler,
} from './terminal.js';
