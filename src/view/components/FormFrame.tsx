import type { HTMLAttributes, MouseEvent, RefObject } from 'react';
import { useStore } from 'zustand';
import { modePrompt } from '../../core/editor/commands.js';
import { stripAnsi } from '../../core/screen/style/spans.js';
import type { TerminalPort } from '../../core/store/port.js';
import { focus, styleOf } from '../dom/surroundings.js';
import { useIsomorphicLayoutEffect } from '../hooks/lifecycle.js';

interface Props extends HTMLAttributes<HTMLSpanElement> {
  port: TerminalPort;
  element: RefObject<HTMLTextAreaElement | null>;
}

/**
 * Keeps a box's width fixed while it shows the prompt of a search or a numeric argument. Returns a function
 * that stops.
 */
function keepWidth(port: TerminalPort, box: HTMLElement): () => void {
  return port.store.subscribe(() => {
    const editorState = port.line?.editorState;
    const isAsking = !!editorState && !!modePrompt(editorState);
    if (isAsking && !box.hasAttribute('data-asking')) box.style.setProperty('--_width', styleOf(box).width);
    box.toggleAttribute('data-asking', isAsking);
  });
}

/**
 * The box around a form field. It shows the prompt, which is not part of the value, and gives the field a
 * text baseline.
 */
export function FormFrame({ port, element, children, ...attributes }: Props) {
  const prompt = useStore(port.store, ({ input }) => input?.prompt ?? '');
  useIsomorphicLayoutEffect(() => keepWidth(port, element.current!.parentElement!), [port, element]);
  function press(event: MouseEvent) {
    if (event.target === element.current) return;
    event.preventDefault();
    focus(element.current!);
  }
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only passes focus to the textarea
    <span {...attributes} onMouseDown={press}>
      <span className="termline-prompt" data-text={stripAnsi(prompt).split('\n').at(-1)} aria-hidden />
      {children}
    </span>
  );
}
