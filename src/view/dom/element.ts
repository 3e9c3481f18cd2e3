/** Inline styles, under their camel-case names. */
export type Css = Readonly<Record<string, string | undefined>>;

/** Makes an element. Children that are strings become text, and styles are set in a way that any CSP allows. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  document: Document,
  tag: Tag,
  className?: string,
  style?: Css,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  if (style) Object.assign(made.style, style);
  made.append(...children);
  return made;
}
