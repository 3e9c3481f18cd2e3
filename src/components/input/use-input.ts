import { type RefObject, type SyntheticEvent, useRef } from 'react';
import { useCommit } from '../../hooks/lifecycle.js';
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

/** Binds a view's textarea to its terminal while mounted, and once `ready` syncs it after every render. */
export function useBinding(
  element: RefObject<HTMLTextAreaElement | null>,
  { core, autoFocus }: View,
  ready: boolean,
  bind: (element: HTMLTextAreaElement) => { binding: Binding; destroy(): void },
): RefObject<Binding | null> {
  const binding = useRef<Binding | null>(null);
  useCommit(() => {
    const bound = bind(element.current!);
    const stopBell = watchBell(core, element.current!.closest('.termline')!);
    const stopViewport = listen(globalThis.visualViewport, { resize: () => uncover(element.current!) });
    binding.current = bound.binding;
    return () => {
      bound.destroy();
      stopBell();
      stopViewport();
    };
  }, [core]);
  useCommit(() => {
    if (ready) binding.current!.sync();
  });
  useCommit(() => {
    if (autoFocus) element.current!.focus({ preventScroll: true });
  }, []);
  return binding;
}
