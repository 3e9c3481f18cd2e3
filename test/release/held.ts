// Compiles only while today's types keep what the release promised. release.test.ts runs the compiler.
import type * as algobit from '../../src/compat/algobit/index.js';
import type * as termlib from '../../src/compat/termlib/index.js';
import type * as Now from '../../src/index.js';
import type * as tty from '../../src/tty/index.js';
import type * as Fourth from './6a632e9.js';
import type * as Third from './132e074.js';
import type * as Adapters from './adapters.js';
import type * as Later from './ae4ccc9.js';
import type * as Was from './kit.js';
import type * as WasTty from './tty.js';

/** Stands for the members that have gone. An optional one can go without harm to assignability. */
type Lost<Old, New> = Exclude<keyof Old, keyof New>;
type Verdict<Fits, Missing> = [Missing] extends [never] ? Fits : { lost: Missing };
/** All that programs could pass in is still accepted. */
type Takes<Old, New> = Verdict<[Old] extends [New] ? true : false, Lost<Old, New>>;
/** All that programs are handed is still what they expect. */
type Gives<Old, New> = Verdict<[New] extends [Old] ? true : false, Lost<Old, New>>;
type Holds<Verdict extends true> = Verdict;

type Components = 'TermScreen' | 'ReadLineTextarea';
type Props<Component> = Component extends (props: infer Taken) => unknown ? Taken : never;
type TermlibValues = 'TermGlobals' | 'TerminalDefaults' | 'termKey' | 'termDefaultHandler';
type TermlibConfig = (Partial<Adapters.Config> & { divDiv?: string }) | null;

export type Values = [
  Holds<Gives<Omit<typeof Was, Components>, typeof Now>>,
  Holds<Takes<Props<typeof Was.TermScreen>, Props<typeof Now.TermScreen>>>,
  Holds<Takes<Props<typeof Was.ReadLineTextarea>, Props<typeof Now.ReadLineTextarea>>>,
];

export type PassedIn = [
  Holds<Takes<Was.Candidate, Now.Candidate>>,
  Holds<Takes<Was.Command, Now.Command>>,
  Holds<Takes<Was.CommandName, Now.CommandName>>,
  Holds<Takes<Was.Completer, Now.Completer>>,
  Holds<Takes<Was.Completions, Now.Completions>>,
  Holds<Takes<Was.DirectoryEntry, Now.DirectoryEntry>>,
  Holds<Takes<Was.KeyHandler, Now.KeyHandler>>,
  Holds<Takes<Was.Keymap, Now.Keymap>>,
  Holds<Takes<Was.PageOptions, Now.PageOptions>>,
  Holds<Takes<Was.PathCompleterOptions, Now.PathCompleterOptions>>,
  Holds<Takes<Was.ReadLineTextareaProps, Now.ReadLineTextareaProps>>,
  Holds<Takes<Was.ReadOptions, Now.ReadOptions>>,
  Holds<Takes<Was.Suggester, Now.Suggester>>,
  Holds<Takes<Was.TermScreenProps, Now.TermScreenProps>>,
  Holds<Takes<Was.TerminalOptions, Now.TerminalOptions>>,
  Holds<Takes<Was.TerminalProviderProps, Now.TerminalProviderProps>>,
  Holds<Takes<Was.WrapOptions, Now.WrapOptions>>,
];

export type HandedOut = [
  Holds<Gives<Was.Cell, Now.Cell>>,
  Holds<Gives<Was.CommandContext, Now.CommandContext>>,
  Holds<Gives<Was.LineContext, Now.LineContext>>,
  Holds<Gives<Was.ParsedArgs, Now.ParsedArgs>>,
  Holds<Gives<Was.ReadResult, Now.ReadResult>>,
  Holds<Gives<Was.TerminalMembers, Now.Terminal>>,
  Holds<Gives<Was.TerminalState, Now.TerminalState>>,
];

export type OfAdapters = [
  Holds<Gives<Pick<typeof Adapters, TermlibValues>, typeof termlib>>,
  Holds<Gives<Adapters.TerminalMembers, termlib.Terminal>>,
  Holds<Gives<{ version: string }, typeof termlib.Terminal>>,
  Holds<Takes<[given?: TermlibConfig], ConstructorParameters<typeof termlib.Terminal>>>,
  Holds<Takes<Adapters.SendOptions<termlib.Terminal>, NonNullable<Parameters<termlib.Terminal['send']>[0]>>>,
  Holds<Gives<Adapters.ReadLineMembers, algobit.ReadLine>>,
  Holds<Gives<{ ReadLine: typeof algobit.ReadLine }, typeof algobit.Algobit>>,
  Holds<Takes<[cols?: number, rows?: number], ConstructorParameters<typeof algobit.ReadLine>>>,
];

export type OfAe4ccc9 = [
  Holds<Gives<Omit<typeof Later, Components>, typeof Now>>,
  Holds<Takes<Props<typeof Later.TermScreen>, Props<typeof Now.TermScreen>>>,
  Holds<Gives<Later.TerminalMembers, Now.Terminal>>,
  Holds<Gives<Later.Chosen<{ label: ''; value: 1 }>, Now.Chosen<{ label: ''; value: 1 }>>>,
  Holds<Takes<Later.Choice, Now.Choice>>,
  Holds<Takes<Later.CommandName, Now.CommandName>>,
  Holds<Takes<Later.ConfirmOptions, Now.ConfirmOptions>>,
  Holds<Takes<Later.FindBarProps, Now.FindBarProps>>,
  Holds<Takes<Later.FindOptions, Now.FindOptions>>,
  Holds<Takes<Later.Keymap, Now.Keymap>>,
  Holds<Takes<Later.LinkRule, Now.LinkRule>>,
  Holds<Takes<Later.Printable, Now.Printable>>,
  Holds<Takes<Later.Program, Now.Program>>,
  Holds<Takes<Later.ProgressOptions, Now.ProgressOptions>>,
  Holds<Takes<Later.ReadLineTextareaProps, Now.ReadLineTextareaProps>>,
  Holds<Takes<Later.ReadOptions, Now.ReadOptions>>,
  Holds<Takes<Later.SelectOptions, Now.SelectOptions>>,
  Holds<Takes<Later.TermScreenProps, Now.TermScreenProps>>,
  Holds<Takes<Later.TerminalOptions, Now.TerminalOptions>>,
  Holds<Takes<Later.ViBindings, Now.ViBindings>>,
  Holds<Gives<Later.CompletionContext, Now.CompletionContext>>,
  Holds<Gives<Later.EditingMode, Now.EditingMode>>,
  Holds<Gives<Later.InputState, Now.InputState>>,
  Holds<Gives<Later.LineBuffer, Now.LineBuffer>>,
  Holds<Gives<Later.LogMatch, Now.LogMatch>>,
  Holds<Gives<Later.Progress, Now.Progress>>,
  Holds<Gives<Later.TerminalState, Now.TerminalState>>,
  Holds<Gives<Later.ViewHandle, Now.ViewHandle>>,
];

export type OfTty = [
  Holds<Gives<typeof WasTty, typeof tty>>,
  Holds<Gives<WasTty.TerminalSize, tty.TerminalSize>>,
  Holds<Takes<WasTty.AttachOptions, tty.AttachOptions>>,
  Holds<Takes<WasTty.Chunk, tty.Chunk>>,
  Holds<Takes<WasTty.ConnectOptions, tty.ConnectOptions>>,
  Holds<Takes<WasTty.StreamPair, tty.StreamPair>>,
];

export type Of132e074 = [
  Holds<Gives<Omit<typeof Third, 'LogView' | 'connect'>, typeof Now>>,
  Holds<Gives<Pick<typeof Third, 'connect'>, typeof tty>>,
  Holds<Takes<Props<typeof Third.LogView>, Props<typeof Now.LogView>>>,
  Holds<Gives<Third.TerminalMembers, Now.Terminal>>,
  Holds<Gives<Third.SelectedLines, Now.SelectedLines>>,
  Holds<Takes<Third.Candidate, Now.Candidate>>,
  Holds<Takes<Third.CompletionMenuProps, Now.CompletionMenuProps>>,
  Holds<Takes<Third.FindBarProps, Now.FindBarProps>>,
  Holds<Takes<Third.KeyBarProps, Now.KeyBarProps>>,
  Holds<Takes<Third.LogViewLabels, Now.LogViewLabels>>,
  Holds<Takes<Third.LogViewProps, Now.LogViewProps>>,
  Holds<Takes<Third.ReadLineTextareaProps, Now.ReadLineTextareaProps>>,
  Holds<Takes<Third.ReadOptions, Now.ReadOptions>>,
  Holds<Takes<Third.SectionFormat, Now.SectionFormat>>,
  Holds<Takes<Third.TermScreenProps, Now.TermScreenProps>>,
  Holds<Takes<Third.TerminalOptions, Now.TerminalOptions>>,
  Holds<Takes<Third.Theme, Now.Theme>>,
  Holds<Takes<Third.AttachOptions, tty.AttachOptions>>,
  Holds<Takes<Third.ConnectOptions, tty.ConnectOptions>>,
];

export type Of6a632e9 = [
  Holds<Gives<Omit<typeof Fourth, 'LogView'>, typeof Now>>,
  Holds<Takes<Props<typeof Fourth.LogView>, Props<typeof Now.LogView>>>,
  Holds<Gives<Fourth.CommandEnd, Now.CommandEnd>>,
  Holds<Gives<Fourth.CommandStart, Now.CommandStart>>,
  Holds<Gives<Fourth.LiveNode, Now.LiveNode>>,
  Holds<Gives<Fourth.Marker, Now.Marker>>,
  Holds<Gives<Fourth.Readline, Now.Readline>>,
  Holds<Gives<Fourth.ReadlineControls, Now.ReadlineControls>>,
  Holds<Gives<Fourth.TerminalState, Now.TerminalState>>,
  Holds<Takes<Fourth.CommandListeners, Now.CommandListeners>>,
  Holds<Takes<Fourth.CommandMarksProps, Now.CommandMarksProps>>,
  Holds<Takes<Fourth.CompletionMenuProps, Now.CompletionMenuProps>>,
  Holds<Takes<Fourth.DecorationProps, Now.DecorationProps>>,
  Holds<Takes<Fourth.LevelPatterns, Now.LevelPatterns>>,
  Holds<Takes<Fourth.LogViewLabels, Now.LogViewLabels>>,
  Holds<Takes<Fourth.LogViewProps, Now.LogViewProps>>,
  Holds<Takes<Fourth.ProgressOptions, Now.ProgressOptions>>,
  Holds<Takes<Fourth.ReadLineTextareaProps, Now.ReadLineTextareaProps>>,
  Holds<Takes<Fourth.ReadlineOptions, Now.ReadlineOptions>>,
  Holds<Takes<Fourth.ReadOptions, Now.ReadOptions>>,
  Holds<Takes<Fourth.SectionPatterns, Now.SectionPatterns>>,
  Holds<Takes<Fourth.TermScreenProps, Now.TermScreenProps>>,
  Holds<Takes<Fourth.TerminalOptions, Now.TerminalOptions>>,
  Holds<Takes<Pick<Now.LineContext, 'terminal' | 'signal'>, Parameters<Now.CommandProps['onLine']>[1]>>,
  Holds<Takes<Fourth.LogSource, Now.LogSource>>,
  Holds<Takes<Fourth.ConfirmOptions, Now.ConfirmOptions<null>>>,
  Holds<Takes<Fourth.SelectOptions, Now.SelectOptions<null>>>,
  Holds<Takes<Fourth.Framing, tty.Framing>>,
  Holds<Takes<Fourth.ConnectOptions, tty.ConnectOptions>>,
];
