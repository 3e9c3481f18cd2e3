import {
  type MouseEvent,
  type ReactElement,
  useContext,
  useEffect,
  useReducer,
  useRef,
  useState,
} from 'react';
import { nameOfEvent } from '../../core/keys/events.js';
import { portOf } from '../../core/store/port.js';
import { useScreen } from '../../view/components/screen-context.js';
import { useViewRef } from '../../view/components/use-view-ref.js';
import { copyText } from '../../view/dom/clipboard.js';
import { listen } from '../../view/dom/listen.js';
import { focus, isApple } from '../../view/dom/surroundings.js';
import type { ViewHandle } from '../../view/dom/view.js';
import { TerminalContext } from '../../view/hooks/context.js';
import { useIsomorphicLayoutEffect, useLatest } from '../../view/hooks/lifecycle.js';
import { useSheet } from '../../view/hooks/use-sheet.js';
import { type CommandList, commandsOf, type ListedCommand } from './command-list.js';
import { Decoration } from './Decoration.js';
import { textBetween } from './marker.js';
import { MARKS_CSS } from './marks-css.js';
import { StatusIcon, statusOf } from './StatusIcon.js';
import { useLinesInView } from './use-lines-in-view.js';

/** The props of `CommandMarks`. */
export interface CommandMarksProps {
  /**
   * Describes a command's status. `exitCode` is `undefined` if the shell did not report it. @default 'failed
   * with 2'
   */
  statusLabel?: ((isRunning: boolean, exitCode: number | undefined) => string) | undefined;
  /** The name of the button that copies a command's output. @default 'Copy the output' */
  copyLabel?: string | undefined;
  /** What screen readers announce after the output is copied. @default 'Copied' */
  copiedLabel?: string | undefined;
}

/** The maximum length of a command in its icon's accessible name. */
const MAX_NAME = 200;
/** How long an icon shows its "copied" state, in milliseconds. */
const COPIED_TIME = 1200;

function statusInEnglish(isRunning: boolean, exitCode: number | undefined): string {
  if (exitCode === undefined) return isRunning ? 'running' : 'ended';
  return exitCode ? `failed with ${exitCode}` : 'succeeded';
}

const keepFocus = (event: MouseEvent) => event.preventDefault();

/** The terminal's commands, available after the first commit. The component re-renders when they change. */
function useCommands(): CommandList | undefined {
  const terminal = useContext(TerminalContext)!;
  const [list, setList] = useState<CommandList>();
  const [, render] = useReducer((count: number) => count + 1, 0);
  useIsomorphicLayoutEffect(() => {
    setList(commandsOf(terminal));
    return commandsOf(terminal).subscribe(render);
  }, [terminal]);
  return list;
}

/**
 * Shows a status icon beside each command's prompt, which copies the command's output when clicked. Ctrl-Up
 * and Ctrl-Down (Meta on a Mac) jump between commands. Put it inside a `TermScreen`.
 *
 * @example
 * ```tsx
 * <TermScreen onLine={run}>
 *   <CommandMarks />
 * </TermScreen>
 * ```
 */
export function CommandMarks({
  statusLabel = statusInEnglish,
  copyLabel = 'Copy the output',
  copiedLabel = 'Copied',
}: CommandMarksProps): ReactElement {
  const { host } = useScreen('<CommandMarks>');
  const terminal = useContext(TerminalContext)!;
  const list = useCommands();
  const lines = useLinesInView();
  const view = useRef<ViewHandle>(null);
  const region = useRef<HTMLSpanElement>(null);
  /** The command that the user jumped to, and the command that was just copied. */
  const [chosen, setChosen] = useState<ListedCommand>();
  const [copied, setCopied] = useState<ListedCommand>();
  const followsJump = useRef(false);
  useViewRef(view, host);
  useSheet(region, MARKS_CSS);

  const shown = (lines && list?.within(...lines)) ?? [];
  const current = shown.find((command) => command === chosen);
  const sticky = lines && list?.covering(lines[0], lines[0] + 1);
  const nameOf = ({ command = '', ended }: ListedCommand) =>
    [command.slice(0, MAX_NAME), statusLabel(!ended, ended?.exitCode)].filter(Boolean).join(': ');

  function goTo(command: ListedCommand | undefined) {
    setChosen(command);
    if (command) view.current!.scrollToLine(command.prompt.line ?? 0);
    else view.current!.scrollToBottom();
    if (!command && followsJump.current) view.current!.focus();
  }

  function jump(step: number) {
    const isAtEnd = host.current!.isFollowing;
    const next = list!.beside(current?.prompt.line ?? (isAtEnd ? Infinity : lines![0]), step);
    if (next || step > 0) goTo(next);
  }

  const onKeyDown = useLatest((event: KeyboardEvent) => {
    const held = isApple(region.current!) ? 'Meta' : 'Ctrl';
    const key = nameOfEvent(event, false);
    const step = { [`${held}-ArrowUp`]: -1, [`${held}-ArrowDown`]: 1 }[key ?? ''];
    if (key === 'Enter' && event.target === host.current!.input) setChosen(undefined);
    if (!step || !lines || event.defaultPrevented) return;
    event.preventDefault();
    followsJump.current = (event.target as Element).matches('.termline-sign');
    jump(step);
  });
  useEffect(
    () => listen(host.current!.root, { keydown: (event) => onKeyDown.current(event as KeyboardEvent) }),
    [host, onKeyDown],
  );

  /** A jump from an icon moves focus to the new icon, so that Enter copies that command's output. */
  function focusIfJumpedTo(sign: HTMLElement | null) {
    if (!sign || !followsJump.current) return;
    followsJump.current = false;
    focus(sign);
  }

  useEffect(() => {
    const timer = copied && setTimeout(() => setCopied(undefined), COPIED_TIME);
    return () => clearTimeout(timer);
  }, [copied]);

  function copy(command: ListedCommand) {
    const output = textBetween(terminal, command.start, command.ended?.end).trimEnd();
    copyText(region.current!, output).then(() => setCopied(command), portOf(terminal).report);
  }

  return (
    <>
      {shown.map((command) => (
        <Decoration key={command.id} marker={command.prompt} side="start">
          <button
            type="button"
            ref={command === current ? focusIfJumpedTo : undefined}
            className="termline-sign"
            aria-label={`${nameOf(command)}. ${copyLabel}`}
            title={`${nameOf(command)}\n${copyLabel}`}
            aria-current={command === current || undefined}
            data-copied={command === copied || undefined}
            // All icons share one tab stop, and the jump keys choose which icon has it.
            tabIndex={command === (current ?? shown.at(-1)) ? 0 : -1}
            onMouseDown={keepFocus}
            onClick={() => copy(command)}
          >
            <StatusIcon of={command === copied ? 'copied' : statusOf(command)} />
            <StatusIcon of="copy" />
          </button>
        </Decoration>
      ))}
      {sticky?.command && (
        <button
          type="button"
          className="termline-sticky"
          aria-label={nameOf(sticky)}
          tabIndex={-1}
          onMouseDown={keepFocus}
          onClick={() => goTo(sticky)}
        >
          <StatusIcon of={statusOf(sticky)} />
          <span>{sticky.command.slice(0, MAX_NAME)}</span>
        </button>
      )}
      <span ref={region} className="termline-announcer termline-marks" role="status">
        {copied ? copiedLabel : current && nameOf(current)}
      </span>
    </>
  );
}
