import type { Reporter } from '../reads/errors.js';
import type { InputSource } from '../reads/input-source.js';
import type { LineRequest } from '../reads/line-host.js';
import type { OpenLine } from '../reads/open-line.js';
import type { OwnLine } from '../reads/own-line.js';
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

/** A view, as a remote program sees it. Only a screen has cells. */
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
  /** Whether views are to wait for the rest of a frame. */
  readonly holdsDrawing: boolean;
  /** Its modes, as text for a saved screen. */
  readonly savedModes: string;
  /** What the user's last key or paste has sent to the program. */
  readonly lastInput: string;
  /** Takes a key that its `name`, if it has one, does not say enough about. Returns whether it has. */
  keyDown(event: KeyboardEvent, name: string | undefined): boolean;
  /** Returns a function that gives what a listener has not heard of the screen since its last call. */
  createNews(): () => string[];
  /** Returns a function that lets the view go. */
  watch(surface: Surface): () => void;
}

/** The part of a port that reads input. A `LogView`'s own terminal has no reads: its `line` is always `undefined`. */
export interface ReadsPort {
  readonly send: Pick<Router, 'key' | 'command' | 'text' | 'replace' | 'sticky' | 'turnTo'>;
  /** The line that has the keyboard, if one has. */
  readonly line: OpenLine | undefined;
  /** A waiting question, or the draft behind a question that the user has turned to. */
  readonly aside: AsideRead | undefined;
  /** Queues a read of the caller's own making. */
  open<Result>(request: Request<Result>): void;
  createLine(request: LineRequest, finish: (result: ReadResult) => void): Read;
  /** Shows that a read of the caller's own making waits for keys. */
  awaitKey(): void;
  /** Ends every read: no view is left to answer them. */
  closeReads(): void;
  readonly programs: Pick<Programs, 'background' | 'onFailure' | 'onLine' | 'setExitCode'>;
  /** Focus has left a view, so an unfinished key sequence is forgotten. */
  endSequence(): void;
}

/** The one way into a terminal for views, opt-in features and adapters. Programs never see it. */
export interface TerminalPort extends Reporter, ReadsPort {
  readonly terminal: Terminal;
  readonly store: TerminalStore;
  readonly state: TerminalState;
  readonly options: Options;
  /** The views, providers and hooks that are mounted, oldest first. */
  readonly views: readonly InputSource[];
  /** Sets or, without `layer`, removes what `owner` asks for. */
  configure(owner: object, layer?: Layer): void;

  readonly log: Log;
  /** The log's own screen, for a remote program's further sequences. */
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
    | 'makeWay'
    | 'printTemporary'
    | 'handlers'
  >;

  /** The text at the loop's prompt. */
  readonly own: Pick<OwnLine, 'text' | 'isOpen' | 'isHeld' | 'isDirty' | 'hold' | 'listeners'>;
  /** Each watcher is told when `onLine` starts to handle a line. */
  readonly handlerWatchers: Set<HandlerWatcher>;
  /** Emit this when views must draw again although the state has not changed, as when a section is folded. */
  readonly redraws: Emitter;
  /** Each screen of the terminal calls these after it has drawn. The argument is the `Picture` of view/dom/screen/draw. */
  readonly overlays: Set<(picture: never) => void>;
  /** Emitted when a remote program has detached. */
  readonly detaches: Emitter;
  /** The remote program that the views are to tell of keys, the mouse and focus, if one is attached. */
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
