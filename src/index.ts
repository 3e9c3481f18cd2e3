'use client';

export type { CommandName } from './core/editor/commands.js';
export { defaultKeymap, mintKeymap } from './core/editor/keymaps.js';
export type { Candidate, EditingMode, EndReason } from './core/editor/state.js';
export type { Chip } from './core/reads/chip-support.js';
export type {
  Completer,
  CompletionContext,
  Completions,
  InputState,
  LineBuffer,
  ReadResult,
  Suggester,
} from './core/reads/read-types.js';
export type { Cell, Color } from './core/screen/grid/read-cell.js';
export { createTerminal } from './core/store/create-terminal.js';
export type {
  KeyHandler,
  Keymap,
  LineContext,
  LineOptions,
  Printable,
  Program,
  ReadOptions,
  SubscribeOptions,
  Terminal,
  TerminalOptions,
  TerminalState,
  TerminalStore,
} from './core/store/types.js';
export { Chips, type ChipsProps } from './features/chips/Chips.js';
export { type ChipContent, insertChip } from './features/chips/insert-chip.js';
export { type Argument, type ParsedArgs, parseArgs } from './features/console/args.js';
export { blockKeymap } from './features/console/block-keymap.js';
export {
  type Command,
  type CommandContext,
  type CommandProps,
  createCommands,
} from './features/console/command-table.js';
export { type ConfirmOptions, confirm } from './features/console/confirm.js';
export { type LiveNode, liveNode } from './features/console/live-node.js';
export { type PageOptions, page } from './features/console/pager.js';
export { type DirectoryEntry, type PathCompleterOptions, pathCompleter } from './features/console/paths.js';
export { type Progress, type ProgressOptions, progress } from './features/console/progress.js';
export { type Choice, type Chosen, type SelectOptions, select } from './features/console/select-prompt.js';
export { FindBar, type FindBarProps } from './features/find/FindBar.js';
export { type FindOptions, findInLog, type LogMatch } from './features/find/find.js';
export { enableImages } from './features/images/enable-images.js';
export { Images } from './features/images/Images.js';
export type { ImageOptions } from './features/images/image-options.js';
export { CommandMarks, type CommandMarksProps } from './features/marks/CommandMarks.js';
export { Decoration, type DecorationProps } from './features/marks/Decoration.js';
export { createMarker, type Marker, textBetween } from './features/marks/marker.js';
export type { CommandStart } from './features/marks/shell-reports.js';
export { useLinesInView } from './features/marks/use-lines-in-view.js';
export { type CommandEnd, type CommandListeners, watchCommands } from './features/marks/watch-commands.js';
export {
  type Sequence,
  type WatchOptions,
  watchOsc,
  watchSequence,
} from './features/marks/watch-sequence.js';
export type { BreakRule } from './features/markup/breaks.js';
export { markup } from './features/markup/markup.js';
export { type WrapOptions, wordWrap } from './features/markup/wrap.js';
export { CompletionMenu, type CompletionMenuProps } from './features/menu/CompletionMenu.js';
export type { Readline, ReadlineControls, ReadlineOptions } from './features/readline/readline-types.js';
export { useReadline } from './features/readline/use-readline.js';
export { serialize } from './features/save/serialize.js';
export { toHtml } from './features/save/to-html.js';
export { KeyBar, type KeyBarProps } from './features/touch/KeyBar.js';
export { type ViBindings, viKeymap, viKeymapWith } from './features/vi/vi-keymap.js';
export type { LevelPatterns, SectionPatterns } from './features/viewer/formats/own-formats.js';
export type { SelectedLines } from './features/viewer/gutter.js';
export { LogView, type LogViewProps } from './features/viewer/LogView.js';
export type { LogViewLabels } from './features/viewer/log-labels.js';
export type { LogSource } from './features/viewer/log-source.js';
export type { SectionFormat } from './features/viewer/use-reader.js';
export { version } from './version.js';
export { ReadLineTextarea, type ReadLineTextareaProps } from './view/components/ReadLineTextarea.js';
export { TerminalProvider, type TerminalProviderProps } from './view/components/TerminalProvider.js';
export { TermScreen, type TermScreenProps } from './view/components/TermScreen.js';
export type { ViewProps } from './view/components/use-view.js';
export type { LinkRule } from './view/dom/screen/links/links.js';
export type { Theme } from './view/dom/theme.js';
export type { ViewHandle } from './view/dom/view.js';
export {
  useGetc,
  useGets,
  useKeymap,
  usePrint,
  useProgram,
  useTerminal,
  useTerminalState,
} from './view/hooks/hooks.js';
