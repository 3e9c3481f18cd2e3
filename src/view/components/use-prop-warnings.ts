import { useEffect } from 'react';
import type { TerminalPort } from '../../core/store/port.js';

/** The props of a `TermScreen` that only affect the line, which an output screen does not draw. */
const LINE_PROPS = ['suggest', 'softWrap', 'placeholder'];

/** Warns about props that look right but would silently do nothing. */
export function usePropWarnings(port: TerminalPort, props: { onSubmit?: unknown; variant?: unknown }): void {
  const hasOnSubmit = !!props.onSubmit;
  const unused =
    props.variant === 'output' ? LINE_PROPS.filter((name) => props[name as 'variant']).join(' and ') : '';
  useEffect(() => {
    if (hasOnSubmit && !port.options.onLine)
      console.warn(
        'react-termline: onSubmit is only the DOM event. To get each line that the user enters, pass onLine.',
      );
  }, [port, hasOnSubmit]);
  useEffect(() => {
    if (unused)
      console.warn(
        `react-termline: <TermScreen variant="output"> draws no input line, so it ignores ${unused}.`,
      );
  }, [unused]);
}
