import type { CommandName } from '../editor/commands.js';
import type { Command, EditorState } from '../editor/state.js';
import type { InputSource } from './input-source.js';
import type { LineCompletion } from './line-completion.js';
import type { OpeningOptions } from './read-types.js';

/** The operations on a line that is being read, other than typing. */
export interface OpenLine {
  /** The prompt as it was last shown. */
  readonly prompt: string;
  readonly isSecret: boolean;
  /** How many times a command has asked a one-line view to recentre. */
  readonly recenters: number;
  readonly submitsLines: boolean;
  /** Whether the next character is a command, as in vi's command mode. */
  readonly takesCommands: boolean;
  /** The current editor state, from which a later read can continue. */
  readonly editorState: EditorState | undefined;
  /** Whether the line is waiting for an async `multiline` or a completer. Input is queued meanwhile. */
  readonly isBusy: boolean;
  readonly opening: OpeningOptions;
  readonly completion: LineCompletion;
  /** Whether this key, pressed in `view`, would interrupt the line. */
  isInterrupt(key: string, view?: InputSource): boolean;
  /** Whether the line has a completer, or a key handler for this key. */
  mayUse(key: string, view?: InputSource): boolean;
  stopWaiting(): void;
  /**
   * Queues all later input. The returned function runs `first` and then that input, unless the user has
   * interrupted.
   */
  holdInput(): (first: () => void) => void;
  /** Adds a field's text to history, unless Enter has just done that. */
  formSubmitted(): void;
  /** Handles a click on a line of `state.menu`. */
  pick(index: number): void;
  /** Returns whether the key was used. */
  key(key: string, view?: InputSource): boolean;
  run(command: CommandName): void;
  /** Enters a pasted line, without auto-indent, because the next pasted line has its own indentation. */
  enterPasted(): void;
  /** Runs a command given as a function. */
  edit(command: Command): void;
  /** Applies a change from the app. It ignores the length limit, and does not end a search. */
  applyFromApp(command: Command): void;
  select(anchor: number, cursor: number): void;
  /** Cancels an unfinished key sequence, numeric argument or command. */
  endSequence(): void;
  /** Applies changed options. */
  refresh(): void;
  /** Writes the typed text to the log. Called when the read is aborted. */
  echo(suffix: string): void;
}

/**
 * The object passed to a key handler, a terminal or `ReadlineControls`, has a getter for its open line under
 * this key.
 */
export const LINE = Symbol('line');

export const lineOf = (subject: unknown): OpenLine | undefined =>
  (subject as { [LINE](): OpenLine | undefined })[LINE]();
