import { type ReactElement, useId, useRef, useState } from 'react';
import { useParent } from '../components/view-context.js';
import { claimEscape, lend } from '../dom/lend.js';
import { listen, stopAll } from '../dom/listen.js';
import { holdsFocus, windowOf } from '../dom/surroundings.js';
import { useCommit, useLatest } from '../hooks/lifecycle.js';
import { useSheet } from '../hooks/use-sheet.js';
import { BOOLEAN, check } from '../store/checks.js';
import { MenuList } from './MenuList.js';
import { MENU_CSS } from './menu-css.js';
import { MenuModel, type Offer } from './menu-model.js';

export interface CompletionMenuProps {
  /** Opens as a word is typed, and not only on Tab. @default false */
  whileTyping?: boolean | undefined;
  /** The list's name, for screen readers. @default 'Completions' */
  label?: string | undefined;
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

/** Shows completions as a list at the caret, in place of the printed one. It is a child of either view. */
export function CompletionMenu({
  whileTyping = false,
  label = 'Completions',
  className = '',
}: CompletionMenuProps): ReactElement | null {
  check('whileTyping', whileTyping, BOOLEAN);
  const { view, host } = useParent('CompletionMenu');
  const { port, owner } = view;
  const id = useId();
  const [offer, show] = useState<Offer>();
  const model = useRef<MenuModel | null>(null);
  const latest = useLatest(whileTyping);
  const field = useRef<Element | null>(null);

  useCommit(() => {
    const { input } = host.current!;
    const made = new MenuModel(port, {
      show,
      opensByItself: () => latest.current && holdsFocus(input),
      afterPaint: (callback) => afterPaint(input, callback),
    });
    model.current = made;
    field.current = input;
    port.pickers.set(owner, made);
    const stops = [
      () => port.pickers.delete(owner),
      made.close,
      port.store.subscribe(made.observe),
      listen(input, { blur: made.dismiss, compositionstart: made.dismiss }),
      lend(input, { 'aria-autocomplete': 'list', 'aria-haspopup': 'listbox' }),
    ];
    return stopAll(stops);
  }, [port, owner]);

  useSheet(field, MENU_CSS);

  // A textarea is a combobox only while its list is open. Otherwise it must stay the text box that the log is read in.
  useCommit(
    () =>
      offer &&
      lend(host.current!.input, {
        role: 'combobox',
        'aria-expanded': 'true',
        'aria-controls': id,
        'aria-activedescendant': offer.current >= 0 && `${id}-${offer.current}`,
      }),
    [!offer, offer?.current],
  );

  useCommit(() => offer && claimEscape(host.current!.input), [!offer]);

  const onTake = (index: number) => host.current!.binding.act(() => model.current!.take(index));
  return offer ? <MenuList {...{ view, host, id, label, className, offer, onTake }} /> : null;
}
