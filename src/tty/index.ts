'use client';

export { type AttachOptions, attach, type TerminalSize } from './attach.js';
export type { Chunk, StreamPair } from './channels.js';
export { type ConnectOptions, connect } from './connect.js';
