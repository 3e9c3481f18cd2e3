import type { Draft } from '../reads/draft.js';
import type { Reporter } from '../reads/errors.js';
import type { InputSource } from '../reads/input-source.js';
import type { LineRequest } from '../reads/line-host.js';
import type { OpenLine } from '../reads/open-line.js';
import type { AsideRead } from '../reads/question-state.js';
import type { Read, Request } from '../reads/queue.js';
import type { ReadResult } from '../reads/read-types.js';
import type { Router } from '../reads/router.js';
import type { Screen } from '../screen/grid/screen.js';
import type { Log } from '../screen/log.js';
import type { Emitter } from './emitter.js';
import type { Output } from './output.js';
import type { HandlerWatcher, Programs } from './programs.js';
import type { Layer, Options } from './settings.js';
import type { Terminal, TerminalState, TerminalStore } from './types.js';

/** The parts of a view that a remote program needs. Only a `TermScreen` has `font` and `parts`. */
export interface Surface {
  readonly root: HTMLElement;
  readonly input: HTMLTextAreaElement;
  readonly font?: { readonly cell: number; readonly row: number } | undefined;
  readonly parts?: { readonly rows: HTMLElement; readonly probe: HTMLElement };
  /** The id of the row that is nearest to the pointer. */
  rowAt?(pointer: MouseEvent): number;
  clearSelection(): void;
}

export interface Remote {
  /** Whether views should wait for the rest of a synchronised frame before drawing. */
  readonly holdsDrawing: boolean;
  /** The program's modes, as text for `serialize`. */
  readonly savedModes: string;
  /** What the user's last key or paste has sent to the program. */
  readonly lastInput: string;
  /**
   * Handles a key that its `name` cannot fully describe, or that has no name. Returns whether it sent the
   * key.
   */
  keyDown(event: KeyboardEvent, name: string | undefined): boolean;
  /** Returns a function that lists what is new on the screen since its last call, for a screen reader. */
  createAnnouncer(): () => string[];
  /** Starts reporting a view's mouse and focus events. Returns a function that stops. */
  watch(surface: Surface): () => void;
}

/** The part of a port that reads input. A `LogView`'s own terminal has no reads: its `line` is always `undefined`. */
export interface ReadsPort {
  readonly send: Pick<Router, 'key' | 'command' | 'text' | 'replace' | 'sticky' | 'turnTo'>;
  /** The line that has the keyboard, if any. */
  readonly line: OpenLine | undefined;
  /** A waiting question, or the draft if the user has switched to the question. */
  readonly aside: AsideRead | undefined;
  /** Queues a custom read. */
  open<Result>(request: Request<Result>): void;
  createLine(request: LineRequest, finish: (result: ReadResult) => void): Read;
  /** Shows that a custom read is waiting for keys. */
  awaitKey(): void;
  /** Ends every read, because no view is left to answer them. */
  closeReads(): void;
  readonly programs: Pick<Programs, 'background' | 'onFailure' | 'onLine' | 'setExitCode'>;
  /** Cancels an unfinished key sequence. Call it when focus leaves a view. */
  endSequence(): void;
}

/** The internal API of a terminal, for views, opt-in features and adapters. Apps never see it. */
export interface TerminalPort extends Reporter, ReadsPort {
  readonly terminal: Terminal;
  readonly store: TerminalStore;
  readonly state: TerminalState;
  readonly options: Options;
  /** The views, providers and hooks that are mounted, oldest first. */
  readonly views: readonly InputSource[];
  /** Sets the options layer of `owner`. Without `layer`, removes it. */
  configure(owner: object, layer?: Layer): void;

  readonly log: Log;
  /** The screen behind the log, for the extra sequences that a remote program can use. */
  readonly screen: Screen;
  readonly output: Pick<
    Output,
    | 'promptBelow'
    | 'echoed'
    | 'put'
    | 'printNotice'
    | 'embed'
    | 'edit'
    | 'beginProgram'
    | 'suspendStream'
    | 'endLineAbovePrompt'
    | 'printTemporary'
    | 'handlers'
  >;

  /** The text at the `onLine` prompt. */
  readonly draft: Pick<Draft, 'text' | 'isOpen' | 'isSetByApp' | 'isDirty' | 'setByApp' | 'listeners'>;
  /** Each watcher is told when `onLine` starts to handle a line. */
  readonly handlerWatchers: Set<HandlerWatcher>;
  /** Emit this when views must draw again although the state has not changed, as when a section is folded. */
  readonly redraws: Emitter;
  /** Each screen of the terminal calls these after it has drawn. The argument is the `Picture` of view/dom/screen/draw. */
  readonly overlays: Set<(picture: never) => void>;
  /** Emitted when a remote program has detached. */
  readonly detaches: Emitter;
  /** The attached remote program, if any. Views send it keys, mouse events and focus changes. */
  remote: Remote | undefined;
}

export const PORT = Symbol('port');

export const SCOPE = Symbol('scope');

/** The signal of the handler or program that was given this terminal, if one was. */
export const scopeOf = (terminal: Terminal): AbortSignal | undefined =>
  (terminal as { [SCOPE]?: AbortSignal })[SCOPE];

export function portOf(terminal: Terminal): TerminalPort {
  const port = (terminal as { [PORT]?: TerminalPort } | null)?.[PORT];
  if (!port) throw new TypeError('terminal must be the result of createTerminal().');
  return port;
}
