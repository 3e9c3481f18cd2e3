import {
  forwardRef,
  type ReactNode,
  type TextareaHTMLAttributes,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
} from 'react';
import { check, integer, oneOf } from '../../core/store/checks.js';
import type { Keymap } from '../../core/store/types.js';
import { submitForm } from '../dom/submit.js';
import type { TextareaHost } from '../dom/textarea/textarea-host.js';
import { TerminalContext } from '../hooks/context.js';
import { useLifetime } from '../hooks/lifecycle.js';
import { Announcer } from './Announcer.js';
import { Field } from './Field.js';
import { LINE_EDITOR } from './line-editor.js';
import { usePropWarnings } from './use-prop-warnings.js';
import { useView, type ViewProps } from './use-view.js';
import { ViewContext } from './view-context.js';

/** The props of `ReadLineTextarea`. It also accepts the attributes of a `<textarea>`. */
export interface ReadLineTextareaProps
  extends ViewProps,
    Omit<TextareaHTMLAttributes<HTMLTextAreaElement>, keyof ViewProps> {
  /**
   * `'log'` shows the log, the prompt and the line. `'line'` shows only the prompt and the line, in one row
   * of `cols` columns that scrolls sideways. `'field'` is a form control like an `<input>`, whose value is
   * only the line. @default 'log'
   */
  variant?: 'log' | 'line' | 'field' | undefined;
  /** In a one-row variant, how many columns stay visible on each side of the cursor. @default 4 */
  scrollMargin?: number | undefined;
  /** A `CompletionMenu`, a `KeyBar`, or components that use the hooks. They are rendered after the textarea. */
  children?: ReactNode;
}

/** The default width of an `<input>`. */
const FIELD_COLS = 20;
/**
 * In a form, these keys must not discard the user's text. Users also do not expect Escape to act as a prefix
 * there.
 */
const FIELD_KEYS: Keymap = { 'Ctrl-c': null, 'Ctrl-d': 'delete-char', 'Ctrl-l': null, Escape: null };

/**
 * UI libraries pass `<input>` attributes to a field. This logs the unsupported attributes once, and returns
 * the rest.
 */
function useSupported<Attributes extends object>(attributes: Attributes): Attributes {
  const { type = 'text', pattern, ...others } = attributes as { type?: string; pattern?: string };
  const unsupported = [/^(text|search)$/.test(type) ? [] : `type="${type}"`, pattern ? 'pattern' : []]
    .flat()
    .join(' and ');
  const reported = useRef('');
  useEffect(() => {
    if (unsupported && unsupported !== reported.current)
      console.error(
        `<ReadLineTextarea> ignores ${unsupported}: it is a textarea, whose text is shown and not checked. Use useReadline with an <input>.`,
      );
    reported.current ||= unsupported;
  }, [unsupported]);
  return others as Attributes;
}

/**
 * A terminal in a real `<textarea>`, without colours. It shows the end of the log, the prompt and the line.
 * The user can edit only the line.
 *
 * @example
 * ```tsx
 * import 'react-termline/styles.css';
 *
 * const Console = () => (
 *   <ReadLineTextarea rows={10} onLine={(line, { terminal }) => terminal.println(line)} />
 * );
 * ```
 */
export const ReadLineTextarea = /* @__PURE__ */ forwardRef<HTMLTextAreaElement, ReadLineTextareaProps>(
  function ReadLineTextarea({ variant = 'log', scrollMargin = 4, children, ...props }, ref) {
    check('variant', variant, oneOf('log', 'line', 'field'));
    check('scrollMargin', scrollMargin, integer(0, 1000));
    const isField = variant === 'field';
    const element = useRef<HTMLTextAreaElement>(null);
    const host = useRef<TextareaHost | null>(null);
    const lifetime = useRef<AbortController | undefined>(undefined);

    function onEnter(text: string) {
      const { programs } = view.port;
      host.current!.binding.sync(true);
      lifetime.current ??= new AbortController();
      programs.background((_, signal) => programs.onLine(text, signal), lifetime.current.signal);
      if (element.current) submitForm(element.current);
    }
    const { view, viewRef, reviewValue, attributes } = useView(props, {
      editor: LINE_EDITOR,
      isLine: variant === 'line',
      ...(isField && { onEnter, ownKeys: FIELD_KEYS }),
    });
    usePropWarnings(view.port, props);
    const supported = useSupported(attributes);
    useLifetime(lifetime, () => () => lifetime.current?.abort());
    useImperativeHandle(ref, () => element.current!, [isField]);

    // A `TermScreen` on the same terminal may resize it later, but the textarea keeps its initial size.
    const [first] = useState(view.port.state.output);
    const {
      cols = isField ? FIELD_COLS : first.cols,
      rows = first.rows,
      value,
      defaultValue,
      maxLength,
    } = props;
    const oneLine = variant !== 'log';
    return (
      <TerminalContext.Provider value={view.port.terminal}>
        <Field
          key={String(isField)}
          {...{ view, viewRef, element, host, oneLine, isField, scrollMargin, reviewValue }}
          attributes={{
            ...supported,
            cols,
            rows: oneLine ? 1 : rows,
            ...(isField && { defaultValue: value ?? defaultValue, maxLength }),
          }}
        />
        <ViewContext.Provider value={{ view, host }}>{children}</ViewContext.Provider>
        <Announcer port={view.port} />
      </TerminalContext.Provider>
    );
  },
);
