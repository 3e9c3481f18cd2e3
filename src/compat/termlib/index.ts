'use client';

export { termKey } from './key-codes.js';
export { TermGlobals, Terminal, TerminalDefaults, termDefaultHandler } from './terminal.js';
