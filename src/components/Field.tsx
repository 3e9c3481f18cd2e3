import { type RefObject, type TextareaHTMLAttributes, useRef } from 'react';
import { textBeforeMount } from '../dom/before-mount.js';
import { fieldAttributes } from '../dom/input/attributes.js';
import { noteSpans } from '../dom/notes.js';
import { type FieldOptions, TextareaHost } from '../dom/textarea/textarea-host.js';
import { useCommit, useLatest } from '../hooks/lifecycle.js';
import { sliceSpans } from '../screen/spans.js';
import { after, useHost } from './use-host.js';

/** How many rows of completions are shown under a one-line field. */
const NOTE_ROWS = 8;

interface Props extends FieldOptions {
  element: RefObject<HTMLTextAreaElement | null>;
  theme: string;
  attributes: TextareaHTMLAttributes<HTMLTextAreaElement> & { cols: number };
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
  const binding = () => host.current!.binding;

  const notes = state && oneLine ? sliceSpans(noteSpans(state, cols, NOTE_ROWS), 1) : [];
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
        <span className="termline termline-notes" data-theme={theme} translate="no">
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
