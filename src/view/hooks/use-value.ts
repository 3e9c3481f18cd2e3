import { useReducer, useRef } from 'react';
import type { InputSource } from '../../core/reads/input-source.js';
import type { TerminalPort } from '../../core/store/port.js';
import { useCommit, useLatest } from './lifecycle.js';

export interface ValueProps {
  owner: InputSource;
  value: string | undefined;
  defaultValue: string | undefined;
  onValueChange: ((value: string) => void) | undefined;
  /** Whether the app may be following the line by `onChange`, which comes a little later than `onValueChange`. */
  isField: boolean;
}

/**
 * Keeps the line at the loop's prompt at `value`, if there is one. An edit is made first, and amended once the app has
 * had its say. A field calls the function that this returns when that is so.
 */
export function useValue(port: TerminalPort, props: ValueProps): () => void {
  const { value, defaultValue } = props;
  const { own } = port;
  const latest = useLatest(props);
  const [edits, countEdit] = useReducer((count: number) => count + 1, 0);
  const review = () => latest.current.value !== undefined && countEdit();
  useCommit(() => {
    const hear = (text: string) => {
      port.attempt(() => latest.current.onValueChange?.(text));
      if (!latest.current.isField) review();
    };
    own.listeners.add(hear);
    return () => void own.listeners.delete(hear);
  }, [port]);

  const started = useRef<TerminalPort | undefined>(undefined);
  useCommit(() => {
    // What `onChange` reports during a composition has text in it that is not yet in the line.
    const isEcho = props.isField && !props.onValueChange && props.owner.commitComposition;
    if (value !== undefined && !isEcho) own.hold(value, true);
    else if (started.current !== port && defaultValue && !own.text && !(props.isField && own.isDirty))
      own.hold(defaultValue);
    started.current = port;
  }, [port, value, edits]);

  const lastDefault = useRef(defaultValue);
  useCommit(() => {
    const isNew = defaultValue !== lastDefault.current;
    lastDefault.current = defaultValue;
    if (isNew && props.isField && value === undefined && !own.isDirty) own.hold(defaultValue ?? '');
  }, [defaultValue]);
  return review;
}
