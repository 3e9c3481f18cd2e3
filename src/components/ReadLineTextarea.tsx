import { forwardRef, type TextareaHTMLAttributes, useImperativeHandle, useRef, useState } from 'react';
import { check, integer, oneOf } from '../store/checks.js';
import { Announcer } from './Announcer.js';
import { Field } from './Field.js';
import { useView, type ViewProps } from './use-view.js';

export interface ReadLineTextareaProps
  extends ViewProps,
    Omit<
      TextareaHTMLAttributes<HTMLTextAreaElement>,
      keyof ViewProps | 'value' | 'defaultValue' | 'children'
    > {
  /** `line` shows only the prompt and the line, in one row of `cols` columns that scrolls sideways. @default 'log' */
  variant?: 'log' | 'line' | undefined;
  /** In the `line` variant, how many columns are kept in view either side of the caret. @default 4 */
  scrollMargin?: number | undefined;
}

/** A terminal in one real `<textarea>`: the end of the log, the prompt and the line. Only the line can change. */
export const ReadLineTextarea = /* @__PURE__ */ forwardRef<HTMLTextAreaElement, ReadLineTextareaProps>(
  function ReadLineTextarea({ variant = 'log', scrollMargin = 4, className, ...props }, ref) {
    check('variant', variant, oneOf('log', 'line'));
    check('scrollMargin', scrollMargin, integer(0, 1000));
    const oneLine = variant === 'line';
    const { view, viewRef, theme, attributes } = useView(props);
    const element = useRef<HTMLTextAreaElement>(null);
    useImperativeHandle(ref, () => element.current!, []);

    // A `TermScreen` on the same terminal may resize it later; the textarea keeps the size it came with.
    const [first] = useState(view.port.state.output);
    const { cols = first.cols, rows = first.rows } = props;
    const classes = `termline termline-textarea ${className ?? ''}`.trim();
    return (
      <>
        <Field
          {...{ view, viewRef, element, oneLine, scrollMargin, theme }}
          attributes={{ ...attributes, className: classes, cols, rows: oneLine ? 1 : rows }}
        />
        <Announcer port={view.port} />
      </>
    );
  },
);
