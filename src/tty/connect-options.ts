import { BOOLEAN, check, checkOptions, FUNCTION, OBJECT, oneOf, type Rule } from '../core/store/checks.js';
import { ATTACH_RULES, type AttachOptions, type TerminalSize } from './attach-options.js';
import type { Chunk } from './channels.js';

/**
 * Describes a server's message protocol. Every function except `output` returns a message to send. `Input` is
 * `Uint8Array` when the `binary` option is set.
 */
export interface Framing<Input extends string | Uint8Array = string> {
  /** Returns the message that carries the user's input. */
  input(data: Input): Chunk;
  /**
   * Returns the message that reports the terminal's size. It is sent after `hello`, and whenever the size
   * changes.
   */
  resize?: ((size: TerminalSize) => Chunk) | undefined;
  /** Returns the first message to send on each new channel. */
  hello?: ((size: TerminalSize) => Chunk) | undefined;
  /**
   * Returns a ping message, which the server must answer. It is sent when nothing has arrived for half of
   * `timeout`.
   */
  ping?: (() => Chunk) | undefined;
  /**
   * Called with each message from the server. Returns what to print, if anything. `send` replies on the
   * channel that the message came from, and does nothing after that channel closes. `end` ends the session;
   * pass it an error to end with a failure.
   */
  output(
    message: string | Uint8Array,
    channel: { send(message: Chunk): void; end(error?: unknown): void },
    // biome-ignore lint/suspicious/noConfusingVoidType: a function may return the result of `send` or `end`
  ): Chunk | undefined | void;
}

/** The options of `connect`. They include all options of `attach` except `onData`. */
export interface ConnectOptions<Binary extends boolean = boolean> extends Omit<AttachOptions, 'onData'> {
  /**
   * Whether input is sent as UTF-8 bytes. By default, a WebSocket and a `framing` get text, and streams get
   * the same type of data that they produce.
   */
  binary?: Binary | undefined;
  /** Called whenever the state of the connection changes. */
  onStatus?: ((status: 'connecting' | 'open' | 'reconnecting') => void) | undefined;
  /**
   * Returns how many milliseconds to wait before reconnecting, or `false` to give up. `attempt` starts at 1.
   * By default, the delay doubles from 250 ms up to 10 seconds, and it never gives up.
   */
  retry?: ((attempt: number, cause: unknown) => number | false) | undefined;
  /** The server's message protocol. Without it, data is sent and printed unchanged. */
  framing?: Framing<Binary extends true ? Uint8Array : string> | undefined;
  /**
   * How many milliseconds a channel may take to open. With `framing.ping`, it is also the longest silence
   * allowed.
   */
  timeout?: number | undefined;
  /**
   * What the server sends after a reconnect: more output of the same program (`keep`), a new program
   * (`restart`), or some old output first (`replay`). @default 'keep'
   */
  resume?: 'keep' | 'restart' | 'replay' | undefined;
  /**
   * The WebSocket close codes that end the session normally. Any other code is a failure. @default [1000,
   * 1001, 1005]
   */
  cleanCodes?: readonly number[] | undefined;
}

const RULES: Record<string, Rule> = {
  binary: BOOLEAN,
  onStatus: FUNCTION,
  retry: FUNCTION,
  framing: OBJECT,
  timeout: ['a number of milliseconds above 0', (value) => typeof value === 'number' && value > 0],
  resume: oneOf('keep', 'restart', 'replay'),
  cleanCodes: ['a list of whole numbers', (value) => Array.isArray(value) && value.every(Number.isInteger)],
  ...ATTACH_RULES,
};

export function checkConnectOptions(options: ConnectOptions): ConnectOptions {
  const checked = checkOptions(options, RULES);
  const { framing } = checked;
  // Check `framing` without copying it, because it may be a class instance with its own state.
  for (const name of framing ? (['input', 'output', 'hello', 'resize', 'ping'] as const) : [])
    if (name === 'input' || name === 'output' || framing![name] !== undefined)
      check(`framing.${name}`, framing![name], FUNCTION);
  return checked;
}
