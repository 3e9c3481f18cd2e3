import type { TerminalPort } from '../../core/store/port.js';
import { clean } from '../../core/text/strings.js';
import { outputEnd, promptMarker } from './command-edges.js';
import { createMarker, type Marker } from './marker.js';
import { decodePercents, decodeVsCode, unquote } from './shell-quoting.js';
import { TypedCommand } from './typed-command.js';
import { watchOsc, watchSequence } from './watch-sequence.js';

/** What `watchCommands` knows of a command when it starts. */
export interface CommandStart {
  /**
   * The command's text. It is `undefined` if the shell does not report it and it cannot be read reliably from
   * the screen.
   */
  readonly command: string | undefined;
  /** The working directory, or `undefined` if the shell does not report it. */
  readonly cwd: string | undefined;
  /** Where the command's prompt starts. */
  readonly prompt: Marker;
  /** Where the command's output starts. */
  readonly start: Marker;
}

/** Reports that a command starts. Returns a function that reports its end. */
export type Begin = (command: CommandStart) => (exitCode: number | undefined, end?: Marker) => void;

/** A report may hold a whole command, and a pasted command can be long. */
const LIMIT = { maxDataLength: 2 ** 24 };
const BRACKETED_PASTE = 2004;
/** VS Code's own letters for the start and the end of a continuation prompt. */
const VS_CODE_ALIASES: Record<string, string> = { F: 'A;k=s', G: 'B' };

/** A prompt, and what has been typed at it. */
interface Entry {
  readonly prompt: Marker;
  readonly typed: TypedCommand;
  /**
   * Whether a right prompt is being drawn. Its end is reported like any prompt's end, but the command does
   * not start there.
   */
  isInRightPrompt?: boolean;
  /** The command, if the shell has reported its text. */
  reported?: string | undefined;
}

/** The command that `133;C` carries: percent-encoded from fish, or with shell quoting from kitty's scripts. */
function reportedCommand(text: string): string | undefined {
  const [, encoded, quoted] = /;(?:cmdline_url=([^;]*)|cmdline=(.*))/s.exec(text) ?? [];
  if (encoded !== undefined) return decodePercents(encoded);
  return quoted && unquote(quoted);
}

/**
 * Tracks what a shell reports about its commands with OSC 133, VS Code's OSC 633, OSC 7 and iTerm2's
 * `CurrentDir`.
 */
export class ShellReports {
  readonly stops: readonly (() => void)[];
  readonly #port: TerminalPort;
  readonly #begin: Begin;
  #cwd: string | undefined;
  #entry: Entry | undefined;
  /** Set while a command runs. */
  #end: ReturnType<Begin> | undefined;

  constructor(port: TerminalPort, begin: Begin) {
    const { terminal, output } = port;
    const currentDir = /^\]1337;CurrentDir=/;
    const takeCurrentDir = (text: string) => {
      this.#cwd = text.replace(currentDir, '');
    };
    this.#port = port;
    this.#begin = begin;
    this.stops = [
      watchOsc(terminal, 133, (text) => this.#take(text), LIMIT),
      watchOsc(terminal, 633, (text) => this.#takeVsCode(text), LIMIT),
      watchOsc(terminal, 7, (url) => this.#takeDirectory(url), LIMIT),
      // A shell turns bracketed paste off each time that it accepts a line.
      watchSequence(
        terminal,
        'CSI ?l',
        ({ params }) => params.includes(BRACKETED_PASTE) && this.#entry?.typed.lineAccepted(),
      ),
      // This does not use `watchOsc`, because OSC 1337 also carries images.
      output.handlers.add({ strings: [{ start: currentDir, handle: takeCurrentDir }] }),
    ];
  }

  /** Ends the running command, if there is one. */
  finish(exitCode?: number): void {
    const end = this.#end;
    this.#end = undefined;
    end?.(exitCode, outputEnd(this.#port));
  }

  #takeDirectory(url: string): void {
    const [, scheme, path] = /^(file|kitty-shell-cwd):\/\/[^/]*(\/.*)/is.exec(url) ?? [];
    // kitty's scheme exists so that shells need not encode the path.
    if (path) this.#cwd = scheme!.toLowerCase() === 'file' ? decodePercents(path) : path;
  }

  #takeVsCode(text: string): void {
    const [kind = '', first = ''] = text.split(';');
    if (kind === 'P' && first.startsWith('Cwd=')) this.#cwd = decodeVsCode(first.slice('Cwd='.length));
    else if (kind === 'E' && !this.#end) this.#openEntry().reported = decodeVsCode(first);
    else if (kind !== 'P') this.#take(VS_CODE_ALIASES[kind] ?? text);
  }

  #take(text: string): void {
    const [kind, first = ''] = text.split(';', 2);
    if (kind === 'A' || kind === 'P') this.#promptStarted(/;k=(\w)/.exec(text)?.[1]);
    else if (kind === 'B' && !this.#end) this.#promptEnded();
    else if (kind === 'C' && !this.#end) this.#outputStarted(text);
    else if (kind === 'D') this.finish(/^-?\d{1,10}$/.test(first) ? Number(first) : undefined);
  }

  #openEntry(): Entry {
    this.#entry ??= { prompt: createMarker(this.#port.terminal), typed: new TypedCommand(this.#port) };
    return this.#entry;
  }

  /** `kind` is `s` or `c` for a continuation prompt, `r` for a right prompt, and `i` or nothing for the usual one. */
  #promptStarted(kind: string | undefined): void {
    if (this.#entry) this.#entry.isInRightPrompt = kind === 'r';
    if (kind === 's' || kind === 'c') this.#entry?.typed.continuationStarted();
    else if (kind !== 'r') {
      this.finish();
      this.#entry = undefined;
      this.#openEntry();
    }
  }

  #promptEnded(): void {
    const entry = this.#openEntry();
    if (!entry.isInRightPrompt) entry.typed.promptEnded();
    entry.isInRightPrompt = false;
  }

  #outputStarted(report: string): void {
    // iTerm2's bash script reports its own start-up as a command, before the first prompt.
    if (!this.#entry && /^C;aid=[^;]*$/.test(report)) return;
    const entry = this.#openEntry();
    const reported = reportedCommand(report) ?? entry.reported;
    const text = reported ?? entry.typed.read();
    const command = text && clean(text).trim();
    this.#entry = undefined;
    if (command === '' || (reported === undefined && this.#wasCancelled(command))) return;
    const prompt = promptMarker(this.#port, entry.prompt);
    this.#end = this.#begin({ command, cwd: this.#cwd, prompt, start: createMarker(this.#port.terminal) });
  }

  /** iTerm2's scripts also report a line that the user has cancelled with Ctrl-c. bash shows `^C` after it; zsh does not. */
  #wasCancelled(command: string | undefined): boolean {
    const lastInput = this.#port.remote?.lastInput;
    return lastInput ? lastInput === '\x03' || command === '^C' : !!command?.endsWith('^C');
  }
}
