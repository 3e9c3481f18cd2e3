import { useReducer, useRef } from 'react';
import type { InputSource } from '../../core/reads/input-source.js';
import type { TerminalPort } from '../../core/store/port.js';
import { useIsomorphicLayoutEffect, useLatest } from './lifecycle.js';

export interface ValueProps {
  owner: InputSource;
  value: string | undefined;
  defaultValue: string | undefined;
  onValueChange: ((value: string) => void) | undefined;
  /**
   * Whether the view is a form field. The app may then track the line with `onChange`, which fires after
   * `onValueChange`.
   */
  isField: boolean;
}

/**
 * Keeps the draft equal to the controlled `value`, if there is one. A user edit is applied first, and
 * corrected after the app has responded. A field must call the returned function once the app has responded.
 */
export function useValue(port: TerminalPort, props: ValueProps): () => void {
  const { value, defaultValue } = props;
  const { draft } = port;
  const latest = useLatest(props);
  const [edits, countEdit] = useReducer((count: number) => count + 1, 0);
  const review = () => latest.current.value !== undefined && countEdit();
  useIsomorphicLayoutEffect(() => {
    const onEdit = (text: string) => {
      port.attempt(() => latest.current.onValueChange?.(text));
      if (!latest.current.isField) review();
    };
    draft.listeners.add(onEdit);
    return () => void draft.listeners.delete(onEdit);
  }, [port]);

  const started = useRef<TerminalPort | undefined>(undefined);
  useIsomorphicLayoutEffect(() => {
    // During an IME composition, `onChange` reports text that is not in the line yet.
    const isEcho = props.isField && !props.onValueChange && props.owner.commitComposition;
    if (value !== undefined && !isEcho) draft.setByApp(value, true);
    else if (started.current !== port && defaultValue && !draft.text && !(props.isField && draft.isDirty))
      draft.setByApp(defaultValue);
    started.current = port;
  }, [port, value, edits]);

  const lastDefault = useRef(defaultValue);
  useIsomorphicLayoutEffect(() => {
    const isNew = defaultValue !== lastDefault.current;
    lastDefault.current = defaultValue;
    if (isNew && props.isField && value === undefined && !draft.isDirty) draft.setByApp(defaultValue ?? '');
  }, [defaultValue]);
  return review;
}
