'use client';

export { ReadLineTextarea, type ReadLineTextareaProps } from './components/ReadLineTextarea.js';
export { TerminalProvider, type TerminalProviderProps } from './components/TerminalProvider.js';
export { TermScreen, type TermScreenProps } from './components/TermScreen.js';
export type { Suggester } from './dom/screen/suggestion.js';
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
export type { Completer, Completions, ReadResult } from './reads/read-types.js';
export type { Cell } from './screen/read-back.js';
export { type ParsedArgs, parseArgs } from './shell/args.js';
export { type Command, type CommandContext, createCommands } from './shell/command-table.js';
export { type PageOptions, page } from './shell/pager.js';
export { type DirectoryEntry, type PathCompleterOptions, pathCompleter } from './shell/paths.js';
export { createTerminal } from './store/create-terminal.js';
export type {
  KeyHandler,
  Keymap,
  LineContext,
  ReadOptions,
  Terminal,
  TerminalOptions,
  TerminalState,
} from './store/types.js';
export { version } from './version.js';
