// What a shell says of its commands with OSC 133, 633 and 7. It uses only what an app can.
import type { Terminal } from '../../core/store/types.js';
import { clean } from '../../core/text/strings.js';
import { createMarker, type Marker, textBetween } from './marker.js';
import { watchOsc } from './watch-sequence.js';

export interface CommandStart {
  /** Its text. What a shell leaves out is `undefined`. */
  readonly command: string | undefined;
  readonly cwd: string | undefined;
  /** Where its prompt starts. */
  readonly prompt: Marker;
  /** Where its output starts. */
  readonly start: Marker;
}

/** Tells of a command's start, and returns what tells of its end. */
export type Begin = (command: CommandStart) => (exitCode: number | undefined) => void;

/** A percent sign that starts no valid code is only itself. */
const percentDecoded = (text: string) =>
  text.replace(/(?:%[\da-f]{2})+/gi, (codes) =>
    new TextDecoder().decode(Uint8Array.from(codes.slice(1).split('%'), (code) => Number.parseInt(code, 16))),
  );

const unescaped = (text: string) =>
  text.replace(/\\(?:\\|x([\da-f]{2}))/gi, (_, code?: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : '\\',
  );

const parameter = (parameters: readonly string[], name: string) =>
  parameters.find((each) => each.startsWith(`${name}=`))?.slice(name.length + 1);

/** A prompt, and what has been typed at it. */
interface Entry {
  readonly prompt: Marker;
  /** Where the part that is being typed starts. */
  input?: Marker | undefined;
  /** The parts before the last continuation prompt. */
  typed?: string;
  /** The command, as the shell has spelt it out. */
  given?: string | undefined;
}

/** The most that is kept of a command's earlier lines. */
const MAX_TYPED = 2 ** 20;

export class ShellReports {
  readonly stops: readonly (() => void)[];
  readonly #terminal: Terminal;
  readonly #begin: Begin;
  #cwd: string | undefined;
  #entry: Entry | undefined;
  #end: ReturnType<Begin> | undefined;

  constructor(terminal: Terminal, begin: Begin) {
    this.#terminal = terminal;
    this.#begin = begin;
    this.stops = [
      watchOsc(terminal, 133, (text) => this.#take(text)),
      watchOsc(terminal, 633, (text) => this.#take(text)),
      watchOsc(terminal, 7, (url) => {
        const path = /^file:\/\/[^/]*(\/.*)/is.exec(url)?.[1];
        if (path) this.#cwd = percentDecoded(path);
      }),
    ];
  }

  /** Ends the command that runs, if one does. */
  finish(exitCode?: number): void {
    const end = this.#end;
    this.#end = undefined;
    end?.(exitCode);
  }

  #take(text: string): void {
    const [kind, ...parameters] = text.split(';');
    const [first = ''] = parameters;
    if (kind === 'A') this.#prompt(parameter(parameters, 'k'));
    else if (kind === 'B' && !this.#end) this.#open().input = createMarker(this.#terminal);
    else if (kind === 'C' && !this.#end) this.#start(parameter(parameters, 'cmdline_url'));
    else if (kind === 'D') this.finish(/^-?\d{1,10}$/.test(first) ? Number(first) : undefined);
    else if (kind === 'E' && !this.#end) this.#open().given = unescaped(first);
    else if (kind === 'P' && first.startsWith('Cwd=')) this.#cwd = unescaped(first.slice(4));
  }

  #open(): Entry {
    this.#entry ??= { prompt: createMarker(this.#terminal) };
    return this.#entry;
  }

  #prompt(kind: string | undefined): void {
    const entry = this.#entry;
    if (kind === 's' || kind === 'c') {
      if (entry) Object.assign(entry, { typed: this.#typed(entry)?.slice(0, MAX_TYPED), input: undefined });
    } else if (kind !== 'r') {
      this.finish();
      this.#entry = { prompt: createMarker(this.#terminal) };
    }
  }

  #typed({ typed, input }: Entry): string | undefined {
    return input ? (typed ?? '') + textBetween(this.#terminal, input, createMarker(this.#terminal)) : typed;
  }

  #start(url: string | undefined): void {
    const entry = this.#open();
    const given = url === undefined ? entry.given : percentDecoded(url);
    const text = given ?? this.#typed(entry);
    const command = text && clean(text).trim();
    this.#entry = undefined;
    if (command === '') return;
    this.#end = this.#begin({
      command,
      cwd: this.#cwd,
      prompt: entry.prompt,
      start: createMarker(this.#terminal),
    });
  }
}
