import {
  type MutableRefObject,
  type RefObject,
  type SyntheticEvent,
  useEffect,
  useRef,
  useState,
} from 'react';
import type { TerminalState } from '../../core/store/types.js';
import { watchBell } from '../dom/bell.js';
import type { Binding } from '../dom/input/binding.js';
import { keepAboveScreenKeyboard } from '../dom/input/screen-keyboard.js';
import { listen } from '../dom/listen.js';
import { checkStylesheet } from '../dom/stylesheet-check.js';
import { focus } from '../dom/surroundings.js';
import type { View } from '../dom/view.js';
import { useIsomorphicLayoutEffect } from '../hooks/lifecycle.js';
import { useFrame } from '../hooks/use-frame.js';

/** Combines two handlers: the app's runs first, and ours runs only if the app's did not cancel the event. */
export const after =
  <Event extends SyntheticEvent>(
    theirs: ((event: Event) => void) | undefined,
    ours: (event: Event) => void,
  ) =>
  (event: Event): void => {
    // A dialog that stays open cancels Escape before we see it. Escape and then Tab must still leave the
    // terminal.
    const isCancelledByDialog =
      event.defaultPrevented && (event.nativeEvent as KeyboardEvent).key === 'Escape';
    theirs?.(event);
    if (!event.defaultPrevented || isCancelledByDialog) ours(event);
    // React's synthetic bubbling ignores `stopPropagation()` on the native event, so repeat it here.
    if (event.nativeEvent.cancelBubble) event.stopPropagation();
  };

/**
 * Returns a value that changes when the element moves to another document, as a portal into a new window
 * often does after mount.
 */
function useDocument(ref: RefObject<HTMLElement | null>): Document | undefined {
  const [moved, setMoved] = useState<Document>();
  const known = useRef<Document | undefined>(undefined);
  useIsomorphicLayoutEffect(() => {
    known.current = ref.current!.ownerDocument;
  }, [ref, moved]);
  useEffect(() => {
    const element = ref.current!;
    const check = () => element.ownerDocument !== known.current && setMoved(element.ownerDocument);
    queueMicrotask(check);
    return listen(element.closest('.termline'), { focusin: check, pointerover: check });
  }, [ref]);
  return moved;
}

/**
 * Creates a host for a view's textarea while it is mounted, and syncs it after every render. Returns the
 * state to render.
 */
export function useHost<
  Host extends { readonly binding: Binding; readonly root: HTMLElement; destroy(): void },
>(
  element: RefObject<HTMLTextAreaElement | null>,
  view: View,
  host: MutableRefObject<Host | null>,
  create: (element: HTMLTextAreaElement) => Host,
): TerminalState | null {
  const { port, log, autoFocus } = view;
  const state = useFrame(view, element, () => host.current!.binding.isSendingInput);
  const document = useDocument(element);
  const hasMounted = useRef(false);
  useIsomorphicLayoutEffect(() => {
    const made = create(element.current!);
    const stopBell = watchBell(port, made.root);
    const stopViewport = keepAboveScreenKeyboard(element.current!, made.root);
    const stopCheck = checkStylesheet(made.root);
    host.current = made;
    return () => {
      stopCheck();
      made.destroy();
      stopBell();
      stopViewport();
    };
  }, [port, log, document]);
  useIsomorphicLayoutEffect(() => {
    if (state) host.current!.binding.sync();
  });
  useIsomorphicLayoutEffect(() => {
    // This runs again whenever React shows the view after hiding it.
    if (autoFocus && !hasMounted.current) focus(element.current!);
    hasMounted.current = true;
  }, []);
  return state;
}
