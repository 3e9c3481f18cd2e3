import {
  type FormEvent,
  type KeyboardEvent,
  type MutableRefObject,
  type Ref,
  type RefObject,
  type TextareaHTMLAttributes,
  useRef,
} from 'react';
import { textBeforeMount } from '../dom/before-mount.js';
import { fieldAttributes } from '../dom/input/attributes.js';
import { noteEarlyTyping } from '../dom/input/form-control.js';
import { submitForm } from '../dom/submit.js';
import { type FieldOptions, TextareaHost } from '../dom/textarea/textarea-host.js';
import type { ViewHandle } from '../dom/view.js';
import { useIsomorphicLayoutEffect, useLatest } from '../hooks/lifecycle.js';
import { themeName, useTheme } from '../hooks/use-theme.js';
import { FormFrame } from './FormFrame.js';
import { NotesUnder } from './NotesUnder.js';
import { after, useHost } from './use-host.js';
import { useViewRef } from './use-view-ref.js';

interface Props extends FieldOptions {
  element: RefObject<HTMLTextAreaElement | null>;
  host: MutableRefObject<TextareaHost | null>;
  viewRef: Ref<ViewHandle> | undefined;
  reviewValue(): void;
  attributes: TextareaHTMLAttributes<HTMLTextAreaElement> & { cols: number };
}

/** The part of a `ReadLineTextarea` that subscribes to the store. */
export function Field(props: Props) {
  const { view, element, host, oneLine, isField } = props;
  const { className = '', style, hidden, ...attributes } = props.attributes;
  const { cols } = attributes;
  const hint = useRef<HTMLSpanElement>(null);
  const latest = useLatest({ ...props, hint });
  useIsomorphicLayoutEffect(() => element.current!.style.setProperty('--_cols', String(cols)), [cols]);
  useTheme(() => element.current!.closest<HTMLElement>('.termline'), view.theme);
  const state = useHost(
    element,
    view,
    host,
    (field) => new TextareaHost(field, () => latest.current, host.current),
  );
  if (isField && !state) noteEarlyTyping();
  useViewRef(props.viewRef, host);
  const binding = () => host.current!.binding;

  function keyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    if (isField && view.readOnly && event.key === 'Enter') submitForm(event.currentTarget);
    else binding().keyDown(event.nativeEvent);
  }

  const styleProps = (own: string) => ({
    className: `termline ${own} ${className}`.trim(),
    style,
    hidden,
    'data-theme': themeName(view.theme),
  });
  const asControl = {
    className: 'termline-control',
    'aria-label': attributes['aria-label'],
    onInput(event: FormEvent<HTMLTextAreaElement>) {
      attributes.onInput?.(event as never);
      props.reviewValue();
    },
  };
  const textarea = (
    <textarea
      ref={element as RefObject<HTMLTextAreaElement>}
      {...fieldAttributes(state?.input, view.readOnly)}
      data-inactive={state?.question === 'inactive' || undefined}
      data-variant={oneLine ? ['line', 'field'][Number(isField)] : undefined}
      wrap={oneLine ? 'off' : undefined}
      placeholder={view.placeholder || undefined}
      defaultValue={state || oneLine ? undefined : textBeforeMount(view)}
      suppressHydrationWarning
      {...attributes}
      {...(isField ? asControl : styleProps('termline-textarea'))}
      onKeyDown={after(attributes.onKeyDown, keyDown)}
      onPaste={after(attributes.onPaste, (event) => binding().paste(event.nativeEvent, event.clipboardData))}
      onDrop={after(attributes.onDrop, (event) => binding().paste(event.nativeEvent, event.dataTransfer))}
      onCopy={after(attributes.onCopy, (event) => binding().copy(event.nativeEvent))}
      onCut={after(attributes.onCut, (event) => binding().copy(event.nativeEvent))}
    />
  );
  const notes = state && oneLine && <NotesUnder {...{ view, cols, element }} />;
  if (isField)
    return (
      <FormFrame port={view.port} element={element} {...styleProps('termline-field')}>
        {textarea}
        {notes}
      </FormFrame>
    );
  return (
    <>
      {textarea}
      {view.placeholder && (
        <span ref={hint} className="termline-hint" data-text={view.placeholder} aria-hidden />
      )}
      {notes}
    </>
  );
}
