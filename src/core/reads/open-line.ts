import type { CommandName } from '../editor/commands.js';
import type { Command, EditorState } from '../editor/state.js';
import type { InputSource } from './input-source.js';
import type { LineCompletion } from './line-completion.js';
import type { OpeningOptions } from './read-types.js';

/** What can be done to a line that is being read, besides typing in it. */
export interface OpenLine {
  /** The prompt as it was last shown. */
  readonly prompt: string;
  readonly isSecret: boolean;
  /** How many times a command has asked for the one-line window to be recentred. */
  readonly recenters: number;
  readonly submitsLines: boolean;
  /** Whether the next character is a command, as in vi's command mode. */
  readonly takesCommands: boolean;
  /** The editor as it stands, for a later read to go on from. */
  readonly draft: EditorState | undefined;
  /** Whether it waits for an async `multiline`, or for a completer. Input waits with it. */
  readonly isBusy: boolean;
  readonly opening: OpeningOptions;
  readonly completion: LineCompletion;
  /** Whether a key that was pressed in `view` would interrupt it. */
  isInterrupt(key: string, view?: InputSource): boolean;
  /** Whether it has a completer of its own, or a function for the key. */
  mayUse(key: string, view?: InputSource): boolean;
  stopWaiting(): void;
  /** Makes later input wait. The returned function runs `first` and then that input, unless the user has interrupted. */
  holdInput(): (first: () => void) => void;
  /** Adds a field's text to history, unless Enter has just done that. */
  formSubmitted(): void;
  /** Takes a click on a line of the state's `menu`. */
  pick(index: number): void;
  /** Returns whether the key was used. */
  key(key: string, view?: InputSource): boolean;
  run(command: CommandName): void;
  /** Enters a line that was pasted. Any line after it brings its own indentation. */
  enterPasted(): void;
  /** Runs a command that has no name. */
  edit(command: Command): void;
  /** Makes a change for the app, to which no limit applies. A search goes on. */
  impose(command: Command): void;
  select(anchor: number, cursor: number): void;
  /** Forgets an unfinished sequence, numeric argument or command. */
  endSequence(): void;
  /** Takes up changed options. */
  refresh(): void;
  /** Leaves what was typed in the log: the read is being taken away. */
  echo(suffix: string): void;
}

/** What a keymap's function is given, a terminal or not, has under this key a way to its open line. */
export const LINE = Symbol('line');

export const lineOf = (subject: unknown): OpenLine | undefined =>
  (subject as { [LINE](): OpenLine | undefined })[LINE]();
