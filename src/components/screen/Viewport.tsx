import {
  createContext,
  type MutableRefObject,
  type ReactNode,
  type TextareaHTMLAttributes,
  useContext,
  useMemo,
  useRef,
  useState,
} from 'react';
import { createPortal } from 'react-dom';
import { useCommit, useLatest } from '../../hooks/lifecycle.js';
import { padded, textBeforeMount } from '../before-mount.js';
import { fieldAttributes } from '../input/attributes.js';
import { useHost } from '../input/use-input.js';
import { ScreenHost, type ScreenOptions } from './host.js';
import type { DrawRole } from './row.js';
import type { Embedded } from './rows.js';

export const RoleContext = /* @__PURE__ */ createContext<DrawRole | undefined>(undefined);

interface Props extends ScreenOptions {
  host: MutableRefObject<ScreenHost | null>;
  inputAttributes: TextareaHTMLAttributes<HTMLTextAreaElement>;
}

/** The elements that a `ScreenHost` draws in, and the React elements in the log. The host finds them by position. */
export function Viewport(props: Props) {
  const { view, host, cols, rows } = props;
  const { screen } = view.core.output;
  const scroller = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLTextAreaElement>(null);
  // The first drawing always sets them. That second render shows the greeting and the prompt before the first paint.
  const [embeds, setEmbeds] = useState<Embedded[]>();
  const firstRows = useMemo(() => screen.rows, [screen]);
  const latest = useLatest({ ...props, drawRole: useContext(RoleContext) });

  // Set by script, because a strict Content-Security-Policy refuses a style attribute in a server's HTML.
  useCommit(() => {
    const { style } = scroller.current!;
    style.setProperty('--_rows', String(rows ?? firstRows));
    style.setProperty('--_cols', String(cols ?? ''));
  }, [cols, rows, firstRows]);
  const state = useHost(
    input,
    view,
    host,
    (field) => new ScreenHost(field, () => latest.current, setEmbeds, host.current),
  );

  return (
    <>
      <div ref={scroller} className="termline-scroller" tabIndex={-1}>
        <div className="termline-probe" />
        <div className="termline-rows" />
        {embeds?.map(([content, box, key]) => createPortal(content as ReactNode, box, key))}
        {!state && (
          <div className="termline-placeholder" suppressHydrationWarning>
            {padded(textBeforeMount(view), cols, rows ?? firstRows)}
          </div>
        )}
        <div className="termline-caret">
          <textarea
            ref={input}
            className="termline-input"
            rows={1}
            wrap="off"
            {...fieldAttributes(state?.input, view.readOnly)}
            {...props.inputAttributes}
          />
        </div>
      </div>
      <div className="termline-status" />
    </>
  );
}
