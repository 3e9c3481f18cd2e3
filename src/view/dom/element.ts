/** Inline styles, under their camel-case names. */
export type Css = Readonly<Record<string, string | undefined>>;

/**
 * Creates an element. String children become text nodes, and styles are set by script, which any CSP allows.
 */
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
