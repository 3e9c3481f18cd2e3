'use client';

export { ReadLineTextarea, type ReadLineTextareaProps } from './components/ReadLineTextarea.js';
export { TerminalProvider, type TerminalProviderProps } from './components/TerminalProvider.js';
export { TermScreen, type TermScreenProps } from './components/TermScreen.js';
export type { ViewProps } from './components/use-view.js';
export { type Argument, type ParsedArgs, parseArgs } from './console/args.js';
export { blockKeymap } from './console/block-keymap.js';
export {
  type Command,
  type CommandContext,
  type CommandProps,
  createCommands,
} from './console/command-table.js';
export { type ConfirmOptions, confirm } from './console/confirm.js';
export { type LiveNode, liveNode } from './console/live-node.js';
export { type PageOptions, page } from './console/pager.js';
export { type DirectoryEntry, type PathCompleterOptions, pathCompleter } from './console/paths.js';
export { type Progress, type ProgressOptions, progress } from './console/progress.js';
export { type Choice, type Chosen, type SelectOptions, select } from './console/select-prompt.js';
export type { LinkRule } from './dom/screen/links/links.js';
export type { Theme } from './dom/theme.js';
export type { ViewHandle } from './dom/view.js';
export type { CommandName } from './editor/commands.js';
export { defaultKeymap, mintKeymap } from './editor/keymaps.js';
export type { Candidate, EditingMode, EndReason } from './editor/state.js';
export { FindBar, type FindBarProps } from './find/FindBar.js';
export { type FindOptions, findInLog, type LogMatch } from './find/find.js';
export type { LevelPatterns, SectionPatterns } from './formats/own-formats.js';
export {
  useGetc,
  useGets,
  useKeymap,
  usePrint,
  useProgram,
  useTerminal,
  useTerminalState,
} from './hooks/hooks.js';
export { CommandMarks, type CommandMarksProps } from './marks/CommandMarks.js';
export { Decoration, type DecorationProps } from './marks/Decoration.js';
export { createMarker, type Marker, textBetween } from './marks/marker.js';
export type { CommandStart } from './marks/shell-reports.js';
export { useLinesInView } from './marks/use-lines-in-view.js';
export { type CommandEnd, type CommandListeners, watchCommands } from './marks/watch-commands.js';
export { watchOsc } from './marks/watch-osc.js';
export type { BreakRule } from './markup/breaks.js';
export { markup } from './markup/markup.js';
export { type WrapOptions, wordWrap } from './markup/wrap.js';
export { CompletionMenu, type CompletionMenuProps } from './menu/CompletionMenu.js';
export type { Readline, ReadlineControls, ReadlineOptions } from './readline/readline-types.js';
export { useReadline } from './readline/use-readline.js';
export type {
  Completer,
  CompletionContext,
  Completions,
  InputState,
  LineBuffer,
  ReadResult,
  Suggester,
} from './reads/read-types.js';
export { serialize } from './save/serialize.js';
export { toHtml } from './save/to-html.js';
export type { Cell, Color } from './screen/grid/read-cell.js';
export { createTerminal } from './store/create-terminal.js';
export type {
  KeyHandler,
  Keymap,
  LineContext,
  LineOptions,
  Printable,
  Program,
  ReadOptions,
  Terminal,
  TerminalOptions,
  TerminalState,
  TerminalStore,
} from './store/types.js';
export { KeyBar, type KeyBarProps } from './touch/KeyBar.js';
export { version } from './version.js';
export { type ViBindings, viKeymap, viKeymapWith } from './vi/vi-keymap.js';
export type { SelectedLines } from './viewer/gutter.js';
export { LogView, type LogViewProps } from './viewer/LogView.js';
export type { LogViewLabels } from './viewer/log-labels.js';
export type { LogSource } from './viewer/log-source.js';
export type { SectionFormat } from './viewer/use-reader.js';
