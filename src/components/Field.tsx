import { type MouseEvent, type Ref, type RefObject, type TextareaHTMLAttributes, useRef } from 'react';
import { textBeforeMount } from '../dom/before-mount.js';
import { fieldAttributes } from '../dom/input/attributes.js';
import { liveSpans, noteSpans, pickNote } from '../dom/notes.js';
import { focus, styleOf } from '../dom/surroundings.js';
import { type FieldOptions, TextareaHost } from '../dom/textarea/textarea-host.js';
import type { ViewHandle } from '../dom/view.js';
import { useCommit, useLatest } from '../hooks/lifecycle.js';
import { type Span, sliceSpans } from '../screen/style/spans.js';
import type { TerminalState } from '../store/types.js';
import { after, useHost } from './use-host.js';
import { useViewRef } from './use-view-ref.js';

/** How many rows of completions are shown under a one-line field. */
const NOTE_ROWS = 8;

interface Props extends FieldOptions {
  element: RefObject<HTMLTextAreaElement | null>;
  theme: string;
  viewRef: Ref<ViewHandle> | undefined;
  attributes: TextareaHTMLAttributes<HTMLTextAreaElement> & { cols: number };
}

function underField(state: TerminalState, cols: number): Span[] {
  const live = liveSpans(state, cols);
  const notes = sliceSpans(noteSpans(state, cols, NOTE_ROWS), 1);
  return notes.length ? [...live, ...notes] : live.slice(0, -1);
}

/** The part of a `ReadLineTextarea` that follows the store. */
export function Field(props: Props) {
  const { view, element, oneLine, theme, attributes } = props;
  const { cols } = attributes;
  const host = useRef<TextareaHost | null>(null);
  const latest = useLatest(props);
  useCommit(() => element.current!.style.setProperty('--_cols', String(cols)), [cols]);
  const state = useHost(
    element,
    view,
    host,
    (field) => new TextareaHost(field, () => latest.current, host.current),
  );
  useViewRef(props.viewRef, host);
  const binding = () => host.current!.binding;

  function pick(event: MouseEvent) {
    const { lineHeight, paddingBottom } = styleOf(event.currentTarget);
    const above =
      event.currentTarget.getBoundingClientRect().bottom - Number.parseFloat(paddingBottom) - event.clientY;
    if (view.readOnly || !pickNote(view.port, Math.floor(above / Number.parseFloat(lineHeight)))) return;
    event.preventDefault();
    focus(element.current!);
  }

  const notes = state && oneLine ? underField(state, cols) : [];
  return (
    <>
      <textarea
        ref={element as RefObject<HTMLTextAreaElement>}
        {...fieldAttributes(state?.input, view.readOnly)}
        data-theme={theme}
        data-variant={oneLine ? 'line' : undefined}
        wrap={oneLine ? 'off' : undefined}
        defaultValue={state || oneLine ? undefined : textBeforeMount(view)}
        suppressHydrationWarning
        {...attributes}
        onKeyDown={after(attributes.onKeyDown, (event) => binding().keyDown(event.nativeEvent))}
        onPaste={after(attributes.onPaste, (event) =>
          binding().paste(event.nativeEvent, event.clipboardData),
        )}
        onDrop={after(attributes.onDrop, (event) => binding().paste(event.nativeEvent, event.dataTransfer))}
        onCopy={after(attributes.onCopy, (event) => binding().copy(event.nativeEvent))}
        onCut={after(attributes.onCut, (event) => binding().copy(event.nativeEvent))}
      />
      {notes.length > 0 && (
        // biome-ignore lint/a11y/noStaticElementInteractions: the field's keys do all that a click does
        <span className="termline termline-notes" data-theme={theme} translate="no" onMouseDown={pick}>
          {notes.map(({ text, style }, index) => (
            <span key={index} className={style.role ? `termline-${style.role}` : undefined}>
              {text}
            </span>
          ))}
        </span>
      )}
    </>
  );
}
