// What a person would see of either view, read from the DOM.

/** The document or shadow root that the view is in. */
export const scope = () => host.box.getRootNode();
export const root = () => scope().querySelector('.termline');
const isTextarea = () => root().tagName === 'TEXTAREA';
const rows = () => [...scope().querySelectorAll('.termline-rows > .termline-row')];

export const field = () => scope().querySelector('textarea');
export const scroller = () => scope().querySelector('.termline-scroller') ?? field();
export const frame = () =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

export function scrollTo(top) {
  scroller().scrollTo(0, top);
  return frame();
}

export function print(data) {
  t.print(data);
  return frame();
}

export const text = () =>
  (isTextarea() ? field().value : rows().reduce((all, row) => `${all}${row.textContent}\n`, '')).trimEnd();

/** A textarea hides its text nodes, so an element laid out the same way stands in for it. */
function withText(use) {
  if (!isTextarea()) return use(scroller());
  const { value, clientWidth, clientLeft, clientTop, scrollTop, scrollLeft } = field();
  const { left, top } = field().getBoundingClientRect();
  const { font, padding, whiteSpace, lineBreak, tabSize } = getComputedStyle(field());
  const copy = Object.assign(document.createElement('div'), { textContent: value });
  Object.assign(copy.style, {
    font,
    padding,
    whiteSpace,
    lineBreak,
    tabSize,
    position: 'fixed',
    boxSizing: 'border-box',
  });
  for (const name of ['font-family', 'font-size', 'line-height', 'text-indent', 'letter-spacing'])
    copy.style.setProperty(name, getComputedStyle(field()).getPropertyValue(name));
  Object.assign(copy.style, {
    width: `${clientWidth}px`,
    left: `${left + clientLeft - scrollLeft}px`,
    top: `${top + clientTop - scrollTop}px`,
  });
  const result = use(host.box.appendChild(copy));
  copy.remove();
  return result;
}

function boxAt(element, offset) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let rest = offset;
  for (; walker.nextNode() && rest >= walker.currentNode.length; ) rest -= walker.currentNode.length;
  const range = element.ownerDocument.createRange();
  range.setStart(walker.currentNode, rest);
  range.setEnd(walker.currentNode, rest + (walker.currentNode.data.codePointAt(rest) > 0xffff ? 2 : 1));
  const { left, top, width, height } = range.getBoundingClientRect();
  return { x: left, y: top + height / 2, width };
}

/** The left edge of the last `wanted` drawn, or of the character `skip` further on; `undefined` if it is not drawn. */
export const find = (wanted, skip = 0) =>
  withText((element) => {
    const at = element.textContent.lastIndexOf(wanted);
    return at < 0 ? undefined : boxAt(element, at + skip);
  });

export function inView(wanted) {
  const { x, y } = find(wanted) ?? {};
  const { left, right, top, bottom } = scroller().getBoundingClientRect();
  return x >= left - 1 && x < right && y > top && y < bottom;
}

/** Where the caret is drawn. In a textarea it must not be at the end. */
export function caret() {
  if (isTextarea()) return withText((element) => boxAt(element, field().selectionEnd));
  const { left, top, width, height } = scope().querySelector('.termline-cursor').getBoundingClientRect();
  return { x: left, y: top + height / 2, width };
}

export const selected = () =>
  isTextarea()
    ? field().value.slice(field().selectionStart, field().selectionEnd)
    : String(scope().getSelection?.() ?? getSelection());

/** The line in the store, with `|` at the cursor. */
export function line() {
  const { text, cursor } = t.store.getState().buffer;
  return `${text.slice(0, cursor)}|${text.slice(cursor)}`;
}

/** The numbers of the rows that are in view, of a log of `row 0.` and so on. */
export const numbersInView = () =>
  [...text().matchAll(/row (\d+)\./g)].filter(([row]) => inView(row)).map(([, number]) => Number(number));

export const hasFocus = () => scope().activeElement === field();
