import type { MutableRefObject, RefObject, SyntheticEvent } from 'react';
import { useFrame } from '../../hooks/frame.js';
import { useCommit } from '../../hooks/lifecycle.js';
import type { TerminalState } from '../../store/types.js';
import { watchBell } from '../bell.js';
import { listen } from '../listen.js';
import type { View } from '../use-view.js';
import type { Binding } from './binding.js';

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

/** A phone's keyboard shrinks the visual viewport, and may cover a prompt that is at the foot of its field. */
function uncover(field: HTMLTextAreaElement): void {
  const { height, offsetTop } = visualViewport!;
  const atFoot = field.rows === 1 || field.scrollHeight > field.clientHeight;
  const covered = field.getBoundingClientRect().bottom > height + offsetTop;
  if (atFoot && covered && field.matches(':focus') && matchMedia('(pointer: coarse)').matches)
    field.scrollIntoView({ block: 'end' });
}

/**
 * Gives a view's textarea a host while mounted, and syncs it after every render from hydration on. Returns the
 * state to render.
 */
export function useHost<Host extends { readonly binding: Binding; destroy(): void }>(
  element: RefObject<HTMLTextAreaElement | null>,
  { core, autoFocus }: View,
  host: MutableRefObject<Host | null>,
  create: (element: HTMLTextAreaElement) => Host,
): TerminalState | null {
  const state = useFrame(core, () => host.current!.binding.giving);
  useCommit(() => {
    const made = create(element.current!);
    const stopBell = watchBell(core, element.current!.closest('.termline')!);
    const stopViewport = listen(globalThis.visualViewport, { resize: () => uncover(element.current!) });
    host.current = made;
    return () => {
      made.destroy();
      stopBell();
      stopViewport();
    };
  }, [core]);
  useCommit(() => {
    if (state) host.current!.binding.sync();
  });
  useCommit(() => {
    if (autoFocus) element.current!.focus({ preventScroll: true });
  }, []);
  return state;
}
