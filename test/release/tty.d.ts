// The types of the tty entry as released in commit ae4ccc9, written in the same way as those in kit.d.ts.
import type { Terminal } from '../../src/index.js';

export interface TerminalSize {
  cols: number;
  rows: number;
}
export interface AttachOptions {
  onData: (data: string, binary?: boolean) => void;
  onResize?: ((size: TerminalSize) => void) | undefined;
  onClipboard?: ((text: string) => void) | undefined;
  signal?: AbortSignal | undefined;
}
export declare function attach(terminal: Terminal, options: AttachOptions): () => void;
export type Chunk = string | Uint8Array | ArrayBuffer;
export interface StreamPair {
  readonly readable: ReadableStream<Chunk>;
  readonly writable: WritableStream<string> | WritableStream<Uint8Array>;
}
export interface ConnectOptions extends Omit<AttachOptions, 'onData'> {
  binary?: boolean | undefined;
}
export declare function connect(
  terminal: Terminal,
  channel: WebSocket | StreamPair,
  options?: ConnectOptions,
): Promise<void>;
