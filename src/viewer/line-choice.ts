// Choosing lines and folding sections, by mouse and by keyboard.

import type { ScreenHost } from '../dom/screen/screen-host.js';
import { focus } from '../dom/surroundings.js';
import { latinOf } from '../keys/events.js';
import { clamp } from '../text/strings.js';
import type { SelectedLines } from './gutter.js';
import type { Viewer } from './viewer.js';

const STEPS: Record<string, number> = { j: 1, k: -1 };

/** Whether the pointer is over a row's number. */
function isOnNumber({ log }: Viewer, host: ScreenHost, event: MouseEvent): boolean {
  const { scroller, font } = host;
  const row = (event.composedPath()[0] as Element).closest('.termline-rows > .termline-row');
  if (!font || !row || !log.options.lineNumbers || host.rowAt(event) >= log.cursorId) return false;
  const { left, width } = scroller.getBoundingClientRect();
  const col = ((event.clientX - left) * scroller.offsetWidth) / width / font.cell;
  return col < (row.hasAttribute('data-header') ? log.digits + 0.5 : log.inset - 0.5);
}

/** Returns the listeners for a screen's root. */
export function lineChoice(
  viewer: Viewer,
  getHost: () => ScreenHost,
  choose: (lines: SelectedLines | null) => void,
): Record<string, EventListener> {
  function mouseDown(event: MouseEvent): void {
    const host = getHost();
    if (event.button || !isOnNumber(viewer, host, event)) return;
    event.preventDefault();
    host.clearSelection();
    focus(host.input);
  }

  function click(event: MouseEvent): void {
    const host = getHost();
    const row = (event.composedPath()[0] as Element).closest('.termline-rows > .termline-row');
    // A click by keyboard has no place.
    if (event.detail && isOnNumber(viewer, host, event)) {
      const lines = viewer.linesAt(Number((row as HTMLElement).dataset.row), event.shiftKey);
      choose(!event.shiftKey && String(lines) === String(viewer.gutter.selected) ? null : lines);
    } else if (row?.matches('button') || host.selection.isEmpty) viewer.toggle(host, row);
  }

  function keyDown(event: KeyboardEvent): void {
    const host = getHost();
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

  /** With no text selected, the chosen lines are what is copied. Safari asks first whether there is anything. */
  function copy(event: ClipboardEvent): void {
    const host = getHost();
    const isInLog = host.scroller.contains(event.composedPath()[0] as Node);
    if (!isInLog || !viewer.gutter.selected || host.selectedOutput()) return;
    event.preventDefault();
    if (event.type === 'copy') event.clipboardData?.setData('text/plain', viewer.selectedText());
  }

  return { mousedown: mouseDown, click, keydown: keyDown, copy, beforecopy: copy } as Record<
    string,
    unknown
  > as Record<string, EventListener>;
}
