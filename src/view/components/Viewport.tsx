import {
  type MutableRefObject,
  type TextareaHTMLAttributes,
  type UIEventHandler,
  useMemo,
  useRef,
  useState,
} from 'react';
import { createPortal } from 'react-dom';
import { padded, textBeforeMount } from '../dom/before-mount.js';
import { fieldAttributes } from '../dom/input/attributes.js';
import type { ScreenOptions } from '../dom/screen/draw/painter.js';
import type { Embedded } from '../dom/screen/draw/row-list.js';
import { ScreenHost } from '../dom/screen/screen-host.js';
import { useIsomorphicLayoutEffect, useLatest } from '../hooks/lifecycle.js';
import { useTheme } from '../hooks/use-theme.js';
import { ElementBoundary } from './ElementBoundary.js';
import { useHost } from './use-host.js';

interface Props extends ScreenOptions {
  host: MutableRefObject<ScreenHost | null>;
  onScroll: UIEventHandler<HTMLDivElement> | undefined;
  inputAttributes: TextareaHTMLAttributes<HTMLTextAreaElement>;
}

/** The elements that a `ScreenHost` draws in, and the React elements in the log. */
export function Viewport(props: Props) {
  const { view, host, cols, rows } = props;
  const { log: screen } = view;
  const scroller = useRef<HTMLDivElement>(null);
  const probe = useRef<HTMLDivElement>(null);
  const log = useRef<HTMLDivElement>(null);
  const caret = useRef<HTMLDivElement>(null);
  const status = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLTextAreaElement>(null);
  // The first draw always sets this state. The resulting render shows the greeting and the prompt before the
  // first paint.
  const [embeds, setEmbeds] = useState<Embedded[]>();
  const firstRows = useMemo(() => screen.rows, [screen]);
  const latest = useLatest(props);

  // Set these by script, because a strict Content-Security-Policy blocks style attributes in server-rendered
  // HTML.
  useIsomorphicLayoutEffect(() => {
    const { style } = scroller.current!;
    style.setProperty('--_rows', String(rows ?? firstRows));
    style.setProperty('--_cols', String(cols ?? ''));
  }, [cols, rows, firstRows]);
  useTheme(() => scroller.current!.parentElement, view.theme);
  const state = useHost(input, view, host, (field) => {
    const parts = {
      // React sets a parent's ref after its children's effects have run.
      root: field.closest<HTMLElement>('.termline')!,
      scroller: scroller.current!,
      probe: probe.current!,
      rows: log.current!,
      caret: caret.current!,
      input: field,
      status: status.current!,
    };
    return new ScreenHost(parts, () => latest.current, setEmbeds, host.current);
  });

  return (
    <>
      <div ref={scroller} className="termline-scroller" tabIndex={-1} onScroll={props.onScroll}>
        <div ref={probe} className="termline-probe" />
        <div ref={log} className="termline-rows" />
        {embeds?.map(([embed, box, key]) =>
          createPortal(<ElementBoundary embed={embed} port={view.port} />, box, key),
        )}
        {!state && (
          <div className="termline-placeholder" suppressHydrationWarning>
            {padded(textBeforeMount(view, rows ?? firstRows), cols, rows ?? firstRows)}
          </div>
        )}
        <div ref={caret} className="termline-caret">
          <textarea
            ref={input}
            className="termline-input"
            rows={1}
            wrap="off"
            {...fieldAttributes(state?.input, view.readOnly)}
            aria-placeholder={view.placeholder || undefined}
            {...props.inputAttributes}
          />
        </div>
      </div>
      <div ref={status} className="termline-status" />
    </>
  );
}
