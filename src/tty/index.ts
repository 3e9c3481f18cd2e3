'use client';

export { attach } from './attach.js';
export type { AttachOptions, TerminalSize } from './attach-options.js';
export type { Chunk, StreamPair } from './channels.js';
export { type ConnectOptions, connect } from './connect.js';
