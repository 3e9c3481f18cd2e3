import { abortError } from '../core/reads/errors.js';
import { portOf, type TerminalPort } from '../core/store/port.js';
import type { Terminal } from '../core/store/types.js';
import { type AttachmentHandle, attachOver } from './attach.js';
import type { TerminalSize } from './attach-options.js';
import type { Channel } from './channels.js';
import type { ConnectOptions } from './connect-options.js';
import { MessageCodec } from './message-codec.js';
import { type Opener, Reconnector, type Status } from './reconnector.js';
import { Replay } from './replay.js';

/** While more than this many bytes wait to be sent, replies to the program's queries are dropped. */
const MAX_BACKLOG = 2 ** 18;

/** Replies are also dropped while more than this many inputs wait for the first channel to open. */
const MAX_TYPE_AHEAD = 1000;

const exponentialBackoff = (attempt: number) => Math.min(125 * 2 ** attempt, 10_000);

interface Outcome {
  closed(): void;
  failed(cause: unknown): void;
  /** Called when this side ends the session. */
  aborted(cause: unknown): void;
}

/** The state of one `connect` call: an attached terminal, and its current channel. */
export class Session {
  readonly reconnector: Reconnector;
  readonly #terminal: Terminal;
  readonly #port: TerminalPort;
  readonly #options: ConnectOptions;
  /** Whether `connect` was given a channel instead of a function, so it cannot reconnect. */
  readonly #isSingle: boolean;
  readonly #replay: Replay | undefined;
  /** Settles the promise of `connect`. It is `undefined` after the session has ended. */
  #outcome: Outcome | undefined;
  #attachment: AttachmentHandle | undefined;
  #codec: MessageCodec | undefined;
  #hasOpened = false;
  /** Input that waits for the first channel to open. */
  readonly #typeAhead: Parameters<MessageCodec['input']>[] = [];
  /** Resumes the escape sequence or character that was incomplete when the channel was lost. */
  #rejoin: (() => void) | undefined;

  constructor(terminal: Terminal, source: Channel | Opener, options: ConnectOptions, outcome: Outcome) {
    const { retry = exponentialBackoff, timeout, cleanCodes, framing, resume } = options;
    this.#terminal = terminal;
    this.#port = portOf(terminal);
    this.#options = options;
    this.#outcome = outcome;
    this.#isSingle = typeof source !== 'function';
    const print = (data: string | Uint8Array) => {
      this.#rejoin = undefined;
      terminal.print(data);
    };
    const settled = (isCaughtUp: boolean) => {
      if (isCaughtUp) this.#attachment?.sendReplies();
      this.#attachment?.report();
    };
    const replayHost = { print, rejoin: () => this.#rejoin?.(), settled };
    const replay = resume === 'replay' ? new Replay(replayHost) : undefined;
    this.#replay = replay;
    const codecHost = {
      print: replay ? replay.take.bind(replay) : print,
      end: (error: unknown) => this.#end(error === undefined || error === null ? 'closed' : 'failed', error),
      attempt: this.#port.attempt,
    };
    this.reconnector = new Reconnector(source, {
      retry: this.#isSingle ? () => false : retry,
      timeout,
      cleanCodes,
      ping: framing?.ping && (() => this.#codec?.ping()),
      channelCreated: (transport) => {
        this.#codec = new MessageCodec(transport, options, codecHost);
      },
      dropped: () => this.#dropped(),
      status: (status) => this.#changed(status),
      received: (chunk) => this.#codec?.received(chunk),
      closed: () => this.#end('closed'),
      failed: (cause) => this.#end('failed', cause),
    });
  }

  start(): void {
    const { reconnector } = this;
    const { onResize, framing } = this.#options;
    // Start before attaching, because attaching sends any type-ahead.
    if (this.#isSingle) reconnector.start();
    if (!this.#outcome) return;
    const reportSize = (size: TerminalSize) => {
      if (reconnector.status !== 'open') return;
      this.#codec?.resize(size);
      onResize?.(size);
    };
    this.#attachment = attachOver(
      this.#terminal,
      {
        ...this.#options,
        onData: (data, isBytes) => this.#send(data, isBytes),
        onResize: onResize || framing?.resize ? reportSize : undefined,
      },
      {
        isUp: () => this.#isSingle || !this.#hasOpened || reconnector.status === 'open',
        isCongested: () =>
          (reconnector.transport?.backlog ?? 0) > MAX_BACKLOG || this.#typeAhead.length > MAX_TYPE_AHEAD,
        isQuiet: () => !!this.#replay?.isQuiet,
        beforeInput: (data) => this.#replay?.noteInput(data),
        beforeEnd: () => this.#replay?.end(),
        onEnd: () => this.#end('aborted', abortError()),
      },
    );
    if (!this.#isSingle && this.#outcome) reconnector.start();
  }

  #send(data: string, isBytes?: boolean): void {
    if (this.#hasOpened) this.#codec?.input(data, isBytes);
    else this.#typeAhead.push([data, isBytes]);
  }

  #changed(status: Status): void {
    if (status === 'open') this.#opened();
    this.#port.attempt(() => this.#options.onStatus?.(status));
  }

  #opened(): void {
    const { resume, onResize } = this.#options;
    const { cols, rows } = this.#port.log;
    if (this.#hasOpened && resume === 'restart') this.#attachment?.restart();
    this.#replay?.begin();
    this.#hasOpened = true;
    this.#codec?.sendHello({ cols, rows });
    this.#port.attempt(() => onResize?.({ cols, rows }));
    for (const input of this.#typeAhead.splice(0)) this.#send(...input);
    this.#attachment?.report();
  }

  #dropped(): void {
    this.#codec?.close();
    this.#codec = undefined;
    this.#replay?.pause();
    if (!this.#outcome || !this.#hasOpened) return;
    const rejoin = this.#port.output.suspendStream();
    this.#rejoin ??= rejoin;
  }

  #end(how: keyof Outcome, cause?: unknown): void {
    const outcome = this.#outcome;
    this.#outcome = undefined;
    if (!outcome) return;
    outcome[how](cause);
    if (how !== 'aborted') this.#attachment?.detach();
    this.reconnector.close();
  }
}
