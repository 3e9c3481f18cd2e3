'use client';

export { attach } from './attach.js';
export type { AttachOptions, TerminalSize } from './attach-options.js';
export type { Chunk, StreamPair } from './channels.js';
export { connect } from './connect.js';
export type { ConnectOptions, Framing } from './connect-options.js';
