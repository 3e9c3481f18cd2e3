import type { MutableRefObject, RefObject, SyntheticEvent } from 'react';
import { watchBell } from '../dom/bell.js';
import type { Binding } from '../dom/input/binding.js';
import { keepUncovered } from '../dom/input/uncover.js';
import type { View } from '../dom/view.js';
import { useCommit } from '../hooks/lifecycle.js';
import { useFrame } from '../hooks/use-frame.js';
import type { TerminalState } from '../store/types.js';

/** A handler that calls the user's first, and ours only if theirs did not cancel the event. */
export const after =
  <Event extends SyntheticEvent>(
    theirs: ((event: Event) => void) | undefined,
    ours: (event: Event) => void,
  ) =>
  (event: Event): void => {
    theirs?.(event);
    if (!event.defaultPrevented) ours(event);
  };

/**
 * Gives a view's textarea a host while mounted, and syncs it after every render from hydration on. Returns the
 * state to render.
 */
export function useHost<
  Host extends { readonly binding: Binding; readonly root: HTMLElement; destroy(): void },
>(
  element: RefObject<HTMLTextAreaElement | null>,
  { port, autoFocus }: View,
  host: MutableRefObject<Host | null>,
  create: (element: HTMLTextAreaElement) => Host,
): TerminalState | null {
  const state = useFrame(port, () => host.current!.binding.giving);
  useCommit(() => {
    const made = create(element.current!);
    const stopBell = watchBell(port, made.root);
    const stopViewport = keepUncovered(element.current!);
    host.current = made;
    return () => {
      made.destroy();
      stopBell();
      stopViewport();
    };
  }, [port]);
  useCommit(() => {
    if (state) host.current!.binding.sync();
  });
  useCommit(() => {
    if (autoFocus) element.current!.focus({ preventScroll: true });
  }, []);
  return state;
}
