'use client';

export { TerminalDefaults, termDefaultHandler } from './config.js';
export { TermGlobals } from './globals.js';
export { termKey } from './keys.js';
export { Terminal } from './terminal.js';
