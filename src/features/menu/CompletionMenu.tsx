import { type ReactElement, useId, useRef, useState } from 'react';
import { BOOLEAN, check } from '../../core/store/checks.js';
import { listen, stopAll } from '../../view/dom/listen.js';
import { adoptSheet } from '../../view/dom/sheet.js';
import { holdsFocus, windowOf } from '../../view/dom/surroundings.js';
import { claimEscape, setTemporaryAttributes } from '../../view/dom/temporary-attributes.js';
import { useIsomorphicLayoutEffect, useLatest } from '../../view/hooks/lifecycle.js';
import type { Readline } from '../readline/readline-types.js';
import { MenuList } from './MenuList.js';
import { MENU_CSS } from './menu-css.js';
import { type MenuContent, MenuModel } from './menu-model.js';
import { useTarget } from './use-target.js';

/** The props of `CompletionMenu`. */
export interface CompletionMenuProps {
  /**
   * The result of `useReadline`, to complete in your own input. Without it, the menu belongs to its parent
   * view.
   */
  for?: Readline | undefined;
  /** Highlights the first item at once, so that Tab or Enter accepts it. @default false */
  autoSelect?: boolean | undefined;
  /** Opens the menu while the user types a word, and not only on Tab. @default false */
  whileTyping?: boolean | undefined;
  /** The list's name, for screen readers. @default 'Completions' */
  label?: string | undefined;
  /** A CSS class for the list. */
  className?: string | undefined;
}

function afterPaint(element: Element, callback: () => void): () => void {
  const window = windowOf(element);
  let timer: number | undefined;
  const frame = window.requestAnimationFrame(() => {
    timer = window.setTimeout(callback);
  });
  return () => {
    window.cancelAnimationFrame(frame);
    window.clearTimeout(timer);
  };
}

/**
 * Shows completions in a popup list at the cursor, instead of printing them. Put it inside a view, or use
 * `for` with `useReadline`.
 *
 * @example
 * ```tsx
 * <TermScreen onLine={run} complete={() => ['build', 'bundle', 'test']}>
 *   <CompletionMenu whileTyping />
 * </TermScreen>
 * ```
 */
export function CompletionMenu({
  for: readline,
  whileTyping = false,
  autoSelect = false,
  label = 'Completions',
  className = '',
}: CompletionMenuProps): ReactElement | null {
  check('whileTyping', whileTyping, BOOLEAN);
  check('autoSelect', autoSelect, BOOLEAN);
  const { target, theme } = useTarget(readline);
  const id = useId();
  const [offer, show] = useState<MenuContent>();
  const model = useRef<MenuModel | null>(null);
  const latest = useLatest({ whileTyping, autoSelect });

  useIsomorphicLayoutEffect(() => {
    if (!target) return undefined;
    const { element, owner } = target;
    const made = new MenuModel(target, {
      show,
      opensWhileTyping: () => latest.current.whileTyping && holdsFocus(element),
      selectsFirst: () => latest.current.autoSelect,
      afterPaint: (callback) => afterPaint(element, callback),
    });
    model.current = made;
    owner.picker = made;
    return stopAll([
      () => {
        owner.picker = undefined;
      },
      made.close,
      target.subscribe(made.observe),
      listen(element, { blur: made.dismiss, compositionstart: made.dismiss }),
      setTemporaryAttributes(element, { 'aria-autocomplete': 'list', 'aria-haspopup': 'listbox' }),
      adoptSheet(element, MENU_CSS),
    ]);
  }, [target]);

  // The input is a combobox only while the list is open. At other times it must keep its own role.
  useIsomorphicLayoutEffect(
    () =>
      offer &&
      target &&
      setTemporaryAttributes(target.element, {
        role: 'combobox',
        'aria-expanded': 'true',
        'aria-controls': id,
        'aria-activedescendant': offer.current >= 0 && `${id}-${offer.current}`,
      }),
    [target, !offer, offer?.current],
  );

  useIsomorphicLayoutEffect(() => offer && target && claimEscape(target.element), [target, !offer]);

  if (!offer || !target) return null;
  const onTake = (index: number) => target.act(() => model.current!.take(index));
  return <MenuList {...{ target, theme, id, label, className, offer, onTake }} />;
}
