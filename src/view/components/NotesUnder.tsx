import { type MouseEvent, type RefObject, useRef } from 'react';
import { type Span, sliceSpans } from '../../core/screen/style/spans.js';
import { liveSpans, noteSpans, pickAbove, pickNote } from '../dom/notes.js';
import { focus, styleOf } from '../dom/surroundings.js';
import type { View } from '../dom/view.js';
import { themeName, useTheme } from '../hooks/use-theme.js';

/** How many rows of completions are shown. */
const NOTE_ROWS = 8;

interface Props {
  view: View;
  cols: number;
  element: RefObject<HTMLTextAreaElement | null>;
}

function spansOf({ port }: View, cols: number): Span[] {
  const live = liveSpans(port, cols);
  const notes = sliceSpans(noteSpans(port, cols, NOTE_ROWS), 1);
  return notes.length ? [...live, ...notes] : live.slice(0, -1);
}

/** Shows the progress, completions and messages under a one-row textarea. */
export function NotesUnder({ view, cols, element }: Props) {
  const notes = spansOf(view, cols);
  const box = useRef<HTMLSpanElement>(null);
  useTheme(() => box.current, view.theme, notes.length > 0);

  function pick(event: MouseEvent) {
    const { lineHeight, paddingBottom, paddingTop } = styleOf(event.currentTarget);
    const { top, bottom } = event.currentTarget.getBoundingClientRect();
    const rowAt = (pixels: number, padding: string) =>
      Math.floor((pixels - Number.parseFloat(padding)) / Number.parseFloat(lineHeight));
    // The second click of a double click on a waiting question must not pick the choice that is now under it.
    const isPicked =
      !view.readOnly &&
      (pickAbove(view.port, cols, rowAt(event.clientY - top, paddingTop)) ||
        (event.detail > 1 && !!view.port.aside) ||
        pickNote(view.port, rowAt(bottom - event.clientY, paddingBottom)));
    if (!isPicked) return;
    event.preventDefault();
    focus(element.current!);
  }

  if (!notes.length) return null;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the field's keys do all that a click does
    <span
      ref={box}
      className="termline termline-notes"
      data-theme={themeName(view.theme)}
      translate="no"
      onMouseDown={pick}
    >
      {notes.map(({ text, style }, index) => (
        <span key={index} className={style.role ? `termline-${style.role}` : undefined}>
          {text}
        </span>
      ))}
    </span>
  );
}
