// Selecting lines and folding sections, by mouse, touch and keyboard.

import { latinOf } from '../../core/keys/events.js';
import { clamp } from '../../core/text/strings.js';
import { listen, stopAll } from '../../view/dom/listen.js';
import type { ScreenHost } from '../../view/dom/screen/screen-host.js';
import { focus, holdsFocus, rootOf } from '../../view/dom/surroundings.js';
import type { SelectedLines } from './gutter.js';
import type { Viewer } from './viewer.js';

const STEPS: Record<string, number> = { j: 1, k: -1 };
const BAR_BUTTONS = '.termline-log-bar button, .termline-log-end';

/** Whether the pointer is over a row's number. */
function isOnNumber({ log }: Viewer, host: ScreenHost, event: MouseEvent): boolean {
  const { scroller, font } = host;
  const row = (event.composedPath()[0] as Element).closest('.termline-rows > .termline-row');
  if (!font || !row || !log.options.lineNumbers || host.rowAt(event) >= log.cursorId) return false;
  const { left, width } = scroller.getBoundingClientRect();
  const col = ((event.clientX - left) * scroller.offsetWidth) / width / font.cell;
  return col < (row.hasAttribute('data-header') ? log.digits + 0.5 : log.inset - 0.5);
}

/** Lets the user select lines, copy them and fold sections in a screen. Returns a function that stops. */
export function watchLineSelection(
  viewer: Viewer,
  host: ScreenHost,
  choose: (lines: SelectedLines | null) => void,
): () => void {
  /** Whether the last press was a touch. Safari's `click` event does not say. */
  let isTouch = false;

  function pointerDown({ pointerType }: PointerEvent): void {
    isTouch = pointerType === 'touch';
  }

  function mouseDown(event: MouseEvent): void {
    if (event.button || !isOnNumber(viewer, host, event)) return;
    event.preventDefault();
    host.clearSelection();
    focus(host.input);
  }

  function click(event: MouseEvent): void {
    const row = (event.composedPath()[0] as Element).closest('.termline-rows > .termline-row');
    // A click from the keyboard has no position, and its `detail` is 0.
    if (event.detail && isOnNumber(viewer, host, event)) {
      const { selected } = viewer.gutter;
      // A phone has no Shift key, so a second tap extends a one-line selection.
      const extending = event.shiftKey || (isTouch && selected?.[0] === selected?.[1]);
      const lines = viewer.linesAt(Number((row as HTMLElement).dataset.row), extending);
      choose(!event.shiftKey && String(lines) === String(selected) ? null : lines);
    } else if (row?.matches('button') || host.selection.isEmpty) viewer.toggle(host, row);
  }

  function keyDown(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, altKey, metaKey, defaultPrevented } = event;
    const isInLog = host.scroller.contains(event.composedPath()[0] as Node);
    const step = STEPS[(latinOf(event) ?? key).toLowerCase()];
    if (!isInLog || ctrlKey || altKey || metaKey || defaultPrevented) return;
    if (key === 'Escape' && viewer.gutter.selected) choose(null);
    if (!step || viewer.log.isEmpty) return;
    event.preventDefault();
    const id = viewer.rowBeside(host, step);
    choose(viewer.linesAt(id, shiftKey));
    host.scrollTo(clamp(host.top, id + 1 - host.rowsInView, id - 1), true);
  }

  /** Whether focus is in the log, or on a button of its bar. A text field keeps its own copying. */
  function hasFocus(): boolean {
    const focused = rootOf(host.root).activeElement;
    return holdsFocus(host.scroller) || (holdsFocus(host.root) && !!focused?.matches(BAR_BUTTONS));
  }

  /**
   * If no text is selected, copies the selected lines. Safari first sends `beforecopy` to ask whether there
   * is anything to copy.
   */
  function copy(event: ClipboardEvent): void {
    const isInLog = event.composedPath().includes(host.scroller) || hasFocus();
    if (!isInLog || !viewer.gutter.selected || host.selectedOutput()) return;
    event.preventDefault();
    if (event.type === 'copy') event.clipboardData?.setData('text/plain', viewer.selectedText());
  }

  type Listeners = Record<string, EventListener>;
  const inRoot = { pointerdown: pointerDown, mousedown: mouseDown, click, keydown: keyDown };
  return stopAll([
    listen(host.root, inRoot as unknown as Listeners),
    // While a button has focus, browsers send these events to the body.
    listen(host.root.ownerDocument, { copy, beforecopy: copy } as unknown as Listeners, { capture: true }),
  ]);
}
