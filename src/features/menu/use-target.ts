import { useContext, useState } from 'react';
import { check } from '../../core/store/checks.js';
import { type Parent, ViewContext } from '../../view/components/view-context.js';
import { type MenuTarget, type MenuTheme, TARGET, type TargetSource } from '../../view/dom/menu-target.js';
import { useIsomorphicLayoutEffect } from '../../view/hooks/lifecycle.js';

const targetOfView = ({ view: { port, owner }, host }: Parent): MenuTarget => ({
  owner,
  element: host.current!.input,
  line: () => port.line,
  state: () => port.state,
  isSetByApp: () => port.draft.isSetByApp,
  subscribe: (listener) => port.store.subscribe(listener),
  report: port.report,
  caretBox: (back) => host.current!.caretBox(back),
  act: (edit) => host.current!.binding.act(edit),
  replayKey: (key) => host.current!.binding.act(() => port.line?.key(key, owner)),
});

/**
 * The input that the menu completes for, once it is mounted: the element of a `useReadline`, or else the
 * parent view.
 */
export function useTarget(readline: object | undefined): {
  target: MenuTarget | undefined;
  theme: MenuTheme;
} {
  const parent = useContext(ViewContext);
  const source = (readline as { [TARGET]?: TargetSource } | undefined)?.[TARGET];
  if (readline !== undefined) check('for', readline, ['what useReadline() returns', () => !!source]);
  else if (!parent)
    throw new Error(
      '<CompletionMenu> must be a child of a <TermScreen> or a <ReadLineTextarea>, or have `for`.',
    );
  const [target, setTarget] = useState<MenuTarget>();
  useIsomorphicLayoutEffect(() => {
    const follow = () => setTarget(source ? source.current() : targetOfView(parent!));
    follow();
    return source?.watch(follow);
  }, [source, parent?.view.port, parent?.view.owner]);
  return { target, theme: source ? undefined : parent!.view.theme };
}
