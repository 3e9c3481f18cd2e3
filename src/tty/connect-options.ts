import { BOOLEAN, check, checkOptions, FUNCTION, OBJECT, oneOf, type Rule } from '../core/store/checks.js';
import { ATTACH_RULES, type AttachOptions, type TerminalSize } from './attach-options.js';
import type { Chunk } from './channels.js';

/** A server's own protocol. Each function but `output` returns a message to send. `Input` is bytes with `binary`. */
export interface Framing<Input extends string | Uint8Array = string> {
  input(data: Input): Chunk;
  /** Follows `hello`, and each change of size. */
  resize?: ((size: TerminalSize) => Chunk) | undefined;
  /** Goes first on each new channel. */
  hello?: ((size: TerminalSize) => Chunk) | undefined;
  /** Something that the server answers. It is sent after half of `timeout` in silence. */
  ping?: (() => Chunk) | undefined;
  /**
   * Returns what to print of a message. `send` is for the channel that brought it, and does nothing once that has gone.
   * `end` ends the session, as a failure if it is given an error.
   */
  output(
    message: string | Uint8Array,
    channel: { send(message: Chunk): void; end(error?: unknown): void },
    // biome-ignore lint/suspicious/noConfusingVoidType: a function may return the result of `send` or `end`
  ): Chunk | undefined | void;
}

export interface ConnectOptions<Binary extends boolean = boolean> extends Omit<AttachOptions, 'onData'> {
  /** Whether input is UTF-8 bytes. By default a WebSocket and a `framing` get text, and streams what they give. */
  binary?: Binary | undefined;
  /** Hears each change of the connection's state. */
  onStatus?: ((status: 'connecting' | 'open' | 'reconnecting') => void) | undefined;
  /**
   * How many milliseconds to wait before opening again, or `false` to give up. `attempt` counts from 1. By default the
   * pause doubles from a quarter of a second to ten, and there is no end.
   */
  retry?: ((attempt: number, cause: unknown) => number | false) | undefined;
  /** The server's own protocol. */
  framing?: Framing<Binary extends true ? Uint8Array : string> | undefined;
  /** In so many milliseconds a channel must open and, with `framing.ping`, bring a message. */
  timeout?: number | undefined;
  /** What a further channel brings: more of the same program, a new one, or some old output first. @default 'keep' */
  resume?: 'keep' | 'restart' | 'replay' | undefined;
  /** The close codes that end the session. Any other is a failure. @default [1000, 1001, 1005] */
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
  // It may be an instance of a class, with state of its own.
  for (const name of framing ? (['input', 'output', 'hello', 'resize', 'ping'] as const) : [])
    if (name === 'input' || name === 'output' || framing![name] !== undefined)
      check(`framing.${name}`, framing![name], FUNCTION);
  return checked;
}
