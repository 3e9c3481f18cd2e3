'use client';

export { ReadLineTextarea, type ReadLineTextareaProps } from './components/ReadLineTextarea.js';
export type { Suggester } from './components/screen/suggestion.js';
export { TerminalProvider, type TerminalProviderProps } from './components/TerminalProvider.js';
export { TermScreen, type TermScreenProps } from './components/TermScreen.js';
export type { CommandName } from './editor/commands.js';
export { defaultKeymap, mintKeymap } from './editor/keymaps.js';
export type { Candidate } from './editor/state.js';
export {
  useGetc,
  useGets,
  useKeymap,
  usePrint,
  useProgram,
  useTerminal,
  useTerminalState,
} from './hooks/hooks.js';
export { markup } from './markup/markup.js';
export { type WrapOptions, wordWrap } from './markup/wrap.js';
export type { Cell } from './screen/read.js';
export { type ParsedArgs, parseArgs } from './shell/args.js';
export { type Command, type CommandContext, createCommands } from './shell/commands.js';
export { type PageOptions, page } from './shell/pager.js';
export { type DirectoryEntry, type PathCompleterOptions, pathCompleter } from './shell/paths.js';
export { createTerminal } from './store/terminal.js';
export type {
  Completer,
  Completions,
  KeyHandler,
  Keymap,
  LineContext,
  ReadOptions,
  ReadResult,
  Terminal,
  TerminalOptions,
  TerminalState,
} from './store/types.js';
export { version } from './version.js';
