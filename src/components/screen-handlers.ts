import type { DOMAttributes, SyntheticEvent } from 'react';
import type { ScreenHost } from '../dom/screen/screen-host.js';
import { selectedPoints, textBetween } from '../dom/screen/selection.js';
import { spanText } from '../screen/spans.js';
import { fit } from '../text/cells.js';
import { after } from './use-host.js';

const DOUBLE_CLICK = 500;
const CONTROLS = 'a,button,input,select,textarea,label,summary,[contenteditable],[tabindex]';

/** Whether the event is meant for a link, or for a control in an embedded element. */
function isForeign({ target, currentTarget }: SyntheticEvent, { input, scroller }: ScreenHost): boolean {
  const control = (target as Element).closest(CONTROLS);
  return ![input, scroller, currentTarget].includes(control as HTMLElement);
}

/**
 * The handlers for a screen's root. While output is selected, focus rests on the root, because focusing the textarea
 * would drop the selection; the next key or click sends it back.
 */
export function screenHandlers(
  get: () => ScreenHost,
  theirs: DOMAttributes<HTMLDivElement>,
): DOMAttributes<HTMLDivElement> {
  const focus = () => get().input.focus({ preventScroll: true });
  const own = <Event extends SyntheticEvent>(
    handler: ((event: Event) => void) | undefined,
    ours: (event: Event, host: ScreenHost) => void,
  ) => after(handler, (event) => isForeign(event, get()) || ours(event, get()));

  const copy = (
    event: SyntheticEvent<HTMLDivElement, ClipboardEvent>,
    { rows, layout, binding }: ScreenHost,
  ) => {
    const [from, to] = selectedPoints(rows);
    if (!from && !to) binding.copy(event.nativeEvent);
    if (!from || !to || (from[0] === to[0] && layout.line(from[0]).embed)) return;
    event.nativeEvent.clipboardData?.setData('text/plain', textBetween(layout, from, to));
    event.preventDefault();
  };

  return {
    onKeyDown: own(theirs.onKeyDown, (event, { binding, input, rows, scroller }) => {
      const { key, shiftKey, ctrlKey, metaKey } = event;
      if (shiftKey && key.startsWith('Page')) {
        scroller.scrollTop += scroller.clientHeight * (key === 'PageUp' ? -0.9 : 0.9);
        event.preventDefault();
        return;
      }
      const away = event.target !== input;
      binding.keyDown(event.nativeEvent, away && selectedPoints(rows).some(Boolean));
      const types =
        ctrlKey || metaKey ? event.code === 'KeyV' || event.altKey : !/^(Shift|Alt|Tab|Arrow)/.test(key);
      if (away && (types || event.nativeEvent.defaultPrevented)) focus();
    }),
    onPaste: own(theirs.onPaste, (event, { binding }) =>
      binding.paste(event.nativeEvent, event.clipboardData),
    ),
    onDragOver: own(
      theirs.onDragOver,
      (event) => event.dataTransfer.types.includes('text/plain') && event.preventDefault(),
    ),
    onDrop: own(theirs.onDrop, (event, { binding }) => {
      binding.paste(event.nativeEvent, event.dataTransfer);
      focus();
    }),
    onCopy: own(theirs.onCopy, copy),
    onCut: own(theirs.onCut, copy),
    onFocus: after(theirs.onFocus, (event) => event.target === event.currentTarget && focus()),
    onMouseDown: own(theirs.onMouseDown, (event, { input, rows, scroller }) => {
      if (event.button !== 2 || selectedPoints(rows).some(Boolean)) return;
      // The context menu offers Paste only over a text field, so the textarea steps under the pointer.
      const { left, top } = input.getBoundingClientRect();
      const back = () => input.style.removeProperty('transform');
      input.style.transform ||= `translate(${event.clientX - left}px,${event.clientY - top - 3}px) scaleX(9)`;
      scroller.addEventListener('pointermove', back, { once: true });
      event.preventDefault();
      focus();
    }),
    onClick: own(theirs.onClick, (event, { view, layout, font, rows, input }) => {
      const [from, to] = selectedPoints(rows);
      let ends = [from, to].map((point) => point && layout.locate(...point));
      if (from || to) {
        if (ends.includes(undefined)) return;
      } else if (font && event.target !== input) {
        const { left, top, width } = rows.getBoundingClientRect();
        const scale = width / rows.offsetWidth;
        const id = layout.first + Math.floor((event.clientY - top) / scale / font.row);
        const [offset] = fit(
          spanText(layout.line(id).spans),
          0,
          Math.round((event.clientX - left) / scale / font.cell),
        );
        ends = Array(2).fill(layout.locate(id, offset, true));
      }
      if (ends[0] !== undefined && !input.readOnly) view.port.line?.select(ends[0], ends[1]!);
      if (!(input.readOnly && from)) focus();
      // The textarea has just moved under the pointer, where it would catch the second half of a double click.
      input.animate?.({ pointerEvents: ['none', 'none'] }, DOUBLE_CLICK);
    }),
  };
}
