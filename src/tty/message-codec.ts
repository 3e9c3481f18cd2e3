import { CHUNK, check, checkPrintable } from '../core/store/checks.js';
import type { TerminalSize } from './attach-options.js';
import type { Chunk, Transport } from './channels.js';
import type { ConnectOptions, Framing } from './connect-options.js';

type Data = string | Uint8Array;

interface CodecHost {
  print(data: Data): void;
  end(error: unknown): void;
  /** Runs `act`, and reports any error that it throws. */
  attempt(act: () => void): void;
}

/** Encodes and decodes the messages of one channel, with the `framing` option if there is one. */
export class MessageCodec {
  readonly #transport: Transport;
  readonly #host: CodecHost;
  readonly #binary: boolean | undefined;
  readonly #framing: Framing<Data> | undefined;
  #isClosed = false;

  constructor(transport: Transport, { binary, framing }: ConnectOptions, host: CodecHost) {
    this.#transport = transport;
    this.#host = host;
    this.#binary = binary;
    this.#framing = framing as Framing<Data> | undefined;
  }

  /** Sends the opening messages on a new channel. */
  sendHello(size: TerminalSize): void {
    this.#sendFramed('hello', size);
    this.resize(size);
  }

  /**
   * Sends input. With `isBytes`, each character is one byte, and the input is dropped if the channel carries
   * only text.
   */
  input(text: string, isBytes?: boolean): void {
    const transport = this.#transport;
    const wantsBytes = this.#binary ?? (!this.#framing && transport.takesBytes);
    if (isBytes && !(wantsBytes || (this.#binary === undefined && !this.#framing && transport.takesBoth)))
      return;
    let data: Data = text;
    if (isBytes) data = Uint8Array.from(text, (char) => char.charCodeAt(0));
    else if (wantsBytes) data = new TextEncoder().encode(text);
    if (!this.#framing) transport.write(data);
    else this.#sendFramed('input', data);
  }

  resize(size: TerminalSize): void {
    this.#sendFramed('resize', size);
  }

  ping(): void {
    this.#sendFramed('ping');
  }

  received(chunk: Chunk): void {
    const [framing, host] = [this.#framing, this.#host];
    if (!framing) {
      host.print(checkPrintable(chunk));
      return;
    }
    // Delay `end` until the output of this message has been printed.
    let ending: (() => void) | undefined;
    let isInCall = true;
    const end = (error?: unknown) => {
      ending ??= () => host.end(error);
      if (!isInCall) ending();
    };
    host.attempt(() => {
      const send = (message: Chunk) => this.#send('What is given to send()', message);
      const output = framing.output(checkPrintable(chunk), { send, end }) ?? '';
      check('What framing.output() returns', output, CHUNK);
      if (output) host.print(checkPrintable(output));
    });
    isInCall = false;
    ending?.();
  }

  close(): void {
    this.#isClosed = true;
  }

  #sendFramed(name: 'hello' | 'resize' | 'ping' | 'input', given?: TerminalSize | Data): void {
    const framing = this.#framing;
    if (framing?.[name] && !this.#isClosed)
      this.#host.attempt(() => this.#send(`What framing.${name}() returns`, framing[name]!(given as never)));
  }

  #send(name: string, message: Chunk): void {
    check(name, message, CHUNK);
    if (!this.#isClosed) this.#transport.write(checkPrintable(message));
  }
}
