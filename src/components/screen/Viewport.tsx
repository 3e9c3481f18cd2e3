import {
  type CSSProperties,
  type MutableRefObject,
  type TextareaHTMLAttributes,
  useEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { useFrame } from '../../hooks/frame.js';
import { useCommit, useLatest } from '../../hooks/lifecycle.js';
import { expandTabs, parseSpans } from '../../screen/spans.js';
import { cellWidth } from '../../text/cells.js';
import { clamp } from '../../text/strings.js';
import { padded, textBeforeMount } from '../before-mount.js';
import { fieldAttributes } from '../input/attributes.js';
import { Binding } from '../input/binding.js';
import type { Edit } from '../input/mirror.js';
import { useBinding } from '../input/use-input.js';
import { listen } from '../listen.js';
import type { View } from '../use-view.js';
import type { Shown } from './handlers.js';
import { layOut } from './layout.js';
import { projectLine } from './project.js';
import { RowView } from './RowView.js';
import { drawRows } from './rows.js';
import { Scroll } from './scroll.js';
import { selectedPoints } from './selection.js';
import { type Suggester, suggestionFor } from './suggestion.js';
import { useMetrics } from './use-metrics.js';

/** Rows drawn beyond each edge while the reader scrolls. */
const OVERSCAN = 20;
/** Rows drawn where there is no layout to say how many are in view. */
const UNMEASURED_ROWS = 200;
const SHAPES = ['block', 'underline', 'bar'] as const;

interface Props {
  view: View;
  shown: MutableRefObject<Shown | null>;
  cols: number | undefined;
  rows: number | undefined;
  cursorShape: (typeof SHAPES)[number];
  cursorBlink: boolean;
  highlight: ((text: string) => string) | undefined;
  suggest: boolean | Suggester | undefined;
  inputAttributes: TextareaHTMLAttributes<HTMLTextAreaElement>;
}

/** The part of a `TermScreen` that follows the store: the rows in view, the cursor, and the textarea at it. */
export function Viewport({ view, shown, cols, rows, highlight, suggest, ...props }: Props) {
  const { core } = view;
  const { screen } = core.output;
  const state = useFrame(core);
  const scroller = useRef<HTMLDivElement>(null);
  const rowsBox = useRef<HTMLDivElement>(null);
  const probe = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLTextAreaElement>(null);
  /** The rows that the ends of the selection are in. They stay in the DOM, or the selection would be lost. */
  const pinned = useRef<number[]>([]);
  const [, redraw] = useReducer(() => ({}), {});
  const [composition, onCompose] = useState<Edit>();
  const { scroll, firstRows } = useMemo(() => ({ scroll: new Scroll(), firstRows: screen.rows }), [screen]);

  // Set by script, because a strict Content-Security-Policy refuses a style attribute in a server's HTML.
  useCommit(() => {
    const { style } = scroller.current!;
    style.setProperty('--_rows', String(rows ?? firstRows));
    style.setProperty('--_cols', String(cols ?? ''));
  }, [cols, rows, firstRows]);
  const metrics = useMetrics(scroller, probe);
  const font = metrics?.font;
  useCommit(() => {
    if (!metrics) return;
    // A sliver, as in an opening panel, is not worth reflowing for.
    core.output.resize(
      cols ?? (metrics.cols < 4 ? screen.cols : Math.min(metrics.cols, 2000)),
      rows ?? Math.min(metrics.rows, 1000),
    );
  }, [core, metrics, cols, rows]);

  const follow = () => {
    if (scroll.follow && !pinned.current.length) return;
    scroll.observe(scroller.current);
    scroll.follow = true;
    pinned.current = [];
    redraw();
  };
  const latest = useLatest(view);
  const binding = useBinding(input, view, !!state, (element) => {
    const binding = new Binding(element, {
      get view() {
        return latest.current;
      },
      project: () => projectLine(core.state.buffer),
      drawsLine: true,
      onInput: follow,
      onCompose,
    });
    return { binding, destroy: binding.destroy };
  });

  useEffect(() => {
    screen.spots.add(scroll.spot);
    const stops = [
      () => screen.spots.delete(scroll.spot),
      listen(document, {
        selectionchange() {
          const held = pinned.current.length;
          const points = document.activeElement === input.current ? [] : selectedPoints(rowsBox.current!);
          pinned.current = points.flatMap((point) => (point ? [point[0]] : []));
          if (held && !pinned.current.length) redraw();
        },
      }),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }, [screen, scroll]);

  const layout = useMemo(
    () => layOut(core, { highlight, composition, suggestion: suggestionFor(core.state, suggest) }),
    [core, state, highlight, suggest, composition],
  );
  if (!scroll.matches(layout)) scroll.observe(scroller.current);
  const height = metrics?.rows ?? UNMEASURED_ROWS;
  const top = scroll.place(layout, height, pinned.current.length > 0);

  const margin = scroll.follow ? 0 : OVERSCAN;
  useCommit(() => {
    if (metrics) scroll.apply(scroller.current!, layout, metrics);
    shown.current = {
      core,
      layout,
      font,
      binding: binding.current!,
      input: input.current!,
      rows: rowsBox.current!,
      scroller: scroller.current!,
    };
  });

  const { secret, ime } = state?.input ?? {};
  const field = useMemo(
    () => (
      <textarea
        ref={input}
        className="termline-input"
        rows={1}
        wrap="off"
        {...fieldAttributes({ secret, ime }, view.readOnly)}
        {...props.inputAttributes}
      />
    ),
    [secret, ime, view.readOnly, props.inputAttributes],
  );
  const { caret } = layout;
  const { cursorStyle, cursorVisible } = screen.modes;
  const atCaret: CSSProperties | undefined = font && {
    translate: `${clamp(caret.col, 0, screen.cols - 1) * font.cell}px ${(caret.row - layout.first) * font.row}px`,
  };
  return (
    <>
      <div
        ref={scroller}
        className="termline-scroller"
        tabIndex={-1}
        onScroll={() => scroll.observe(scroller.current) && flushSync(redraw)}
      >
        <div ref={probe} className="termline-probe" />
        <div ref={rowsBox} className="termline-rows" style={metrics && { paddingBottom: metrics.slack }}>
          {state && drawRows(layout, top - margin, top + height + margin, pinned.current, font)}
        </div>
        {!state && (
          <div className="termline-placeholder" suppressHydrationWarning>
            {padded(textBeforeMount(view), cols, rows ?? firstRows)}
          </div>
        )}
        <div className="termline-caret" style={atCaret}>
          {state && (cursorVisible || state.input?.kind === 'line') && !view.readOnly && !state.locked && (
            <div
              className="termline-cursor"
              aria-hidden
              data-char={caret.char}
              data-shape={SHAPES[(cursorStyle - 1) >> 1] ?? props.cursorShape}
              data-blink={(cursorStyle ? cursorStyle % 2 === 1 : props.cursorBlink) || undefined}
              data-wide={cellWidth(caret.char) > 1 || undefined}
            />
          )}
          {field}
        </div>
      </div>
      {state?.status[0] !== undefined && (
        <div className="termline-status">
          {state.status.map((line, index) => (
            <RowView key={index} spans={expandTabs(parseSpans(line))} font={font} />
          ))}
        </div>
      )}
    </>
  );
}
