import { createContext, type RefObject, useContext } from 'react';
import type { Binding, Host } from '../dom/input/binding.js';
import type { View } from '../dom/view.js';

export interface Parent {
  readonly view: View;
  /** It is there by the time that a child's effects run. */
  readonly host: RefObject<(Host & { readonly binding: Binding }) | null>;
}

/** Gives the children of either view what they need of it. */
export const ViewContext = /* @__PURE__ */ createContext<Parent | null>(null);

/** The view that a component is a child of. Throws, naming the component, if there is none. */
export function useParent(name: string): Parent {
  const parent = useContext(ViewContext);
  if (!parent) throw new Error(`<${name}> must be a child of a <TermScreen> or a <ReadLineTextarea>.`);
  return parent;
}
