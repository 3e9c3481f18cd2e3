import { forwardRef, type HTMLAttributes, useImperativeHandle, useMemo, useRef, useState } from 'react';
import type { Suggester } from '../../core/reads/read-types.js';
import type { Log } from '../../core/screen/log.js';
import {
  BOOLEAN,
  check,
  checkOptions,
  FUNCTION,
  oneOf,
  PATTERN,
  type Rule,
} from '../../core/store/checks.js';
import type { DrawRole } from '../dom/screen/draw/draw-spans.js';
import { Extensions } from '../dom/screen/draw/extensions.js';
import { rowKeys } from '../dom/screen/entry/row-keys.js';
import { suggestionKeys } from '../dom/screen/entry/suggestion.js';
import type { LinkRule } from '../dom/screen/links/links.js';
import { type RootEvents, rootEvents } from '../dom/screen/root-events.js';
import type { ScreenHost } from '../dom/screen/screen-host.js';
import { TerminalContext } from '../hooks/context.js';
import { themeName } from '../hooks/use-theme.js';
import { Announcer } from './Announcer.js';
import type { LineEditor } from './line-editor.js';
import { ScreenContext } from './screen-context.js';
import { after } from './use-host.js';
import { usePropWarnings } from './use-prop-warnings.js';
import { useView, type ViewProps } from './use-view.js';
import { useViewRef } from './use-view-ref.js';
import { Viewport } from './Viewport.js';
import { ViewContext } from './view-context.js';

/** The props of `TermScreen`. It also accepts the attributes of a `<div>`. */
export interface TermScreenProps extends ViewProps, Omit<HTMLAttributes<HTMLDivElement>, keyof ViewProps> {
  /**
   * `'output'` is a read-only screen that shows only the log and the status lines. Put a
   * `<ReadLineTextarea variant="line">` under it for the prompt and the line. @default 'terminal'
   */
  variant?: 'terminal' | 'output' | undefined;
  /** The cursor's shape, until a program sets its own. @default 'block' */
  cursorShape?: 'block' | 'underline' | 'bar' | undefined;
  /** Whether the cursor blinks, until a program sets its own style. @default false */
  cursorBlink?: boolean | undefined;
  /**
   * Shows a dim suggestion after the cursor, which Right or End accepts. `true` suggests from history, and a
   * function makes its own suggestions. @default false
   */
  suggest?: boolean | Suggester | undefined;
  /**
   * Wraps the line that is being edited between words, as a chat composer does. Up and Down then move by rows of the
   * screen, and reach history only from the first and the last row. Edits to a recalled line are kept. @default false
   */
  softWrap?: boolean | undefined;
  /**
   * Colours the line as the user types. The function may only add ANSI styles. If it changes the text, its
   * result is ignored.
   */
  highlight?: ((text: string) => string) | undefined;
  /** Makes text that matches a pattern clickable. */
  links?: readonly LinkRule[] | undefined;
  /**
   * Called when the user clicks a URL or an OSC 8 link of any scheme, but not a `links` rule. Call
   * `event.preventDefault()` to stop the link from opening.
   */
  onLinkClick?: ((address: string, event: MouseEvent) => void) | undefined;
  /** Called when the pointer enters a link, with its address or the text that a rule matched, and with `null` when it leaves. */
  onLinkHover?: ((address: string | null, event: MouseEvent) => void) | undefined;
  /** Draws the cursor even though the screen is `readOnly`, for a demo or a replay. @default false */
  showCursor?: boolean | undefined;
  /** `false` keeps screen readers from announcing new output. @default true */
  announce?: boolean | undefined;
  /** A minimum WCAG contrast ratio, from 1 to 21. Text colours are adjusted to reach it. */
  minimumContrast?: number | undefined;
  /** Whether bold text in colours 0 to 7 uses the bright colours. @default false */
  boldIsBright?: boolean | undefined;
}

/** Attributes that describe the text field, and so go on the textarea instead of the root. */
const FOR_INPUT = /^(aria-|tabIndex|inputMode|enterKeyHint|spellCheck|autoC)/;

const RATIO: Rule = [
  'a number from 1 to 21',
  (value) => typeof value === 'number' && value >= 1 && value <= 21,
];

const RULES = {
  boldIsBright: BOOLEAN,
  softWrap: BOOLEAN,
  showCursor: BOOLEAN,
  announce: BOOLEAN,
  onLinkHover: FUNCTION,
};

const HANDLERS: Record<string, keyof RootEvents> = {
  onKeyDown: 'keyDown',
  onPaste: 'paste',
  onDragOver: 'dragOver',
  onDrop: 'drop',
  onCopy: 'copy',
  onCut: 'copy',
  onFocus: 'focus',
  onMouseDown: 'mouseDown',
  onClick: 'click',
};

interface ScreenViewProps extends TermScreenProps {
  /** This is `undefined` if the view is always read-only. */
  editor?: LineEditor | undefined;
  /** A log to draw instead of the terminal's log. It has its own size. */
  source?: (Log & { resize(cols: number, rows: number): void }) | undefined;
  drawRole?: DrawRole | undefined;
}

/** The implementation of `TermScreen`, with extra props for the components that are built on it. */
export const ScreenView = /* @__PURE__ */ forwardRef<HTMLDivElement, ScreenViewProps>(function ScreenView(
  {
    editor,
    source,
    drawRole,
    variant = 'terminal',
    cursorShape = 'block',
    cursorBlink = false,
    suggest,
    softWrap = false,
    highlight,
    links,
    onLinkClick,
    onLinkHover,
    showCursor = false,
    announce = true,
    minimumContrast,
    boldIsBright = false,
    onScroll,
    className,
    children,
    ...props
  },
  ref,
) {
  check('variant', variant, oneOf('terminal', 'output'));
  check('cursorShape', cursorShape, oneOf('block', 'underline', 'bar'));
  if (highlight) check('highlight', highlight, FUNCTION);
  if (links !== undefined) check('links', links, ['a list', Array.isArray]);
  for (const rule of links ?? []) {
    check("A link's pattern", rule?.pattern, PATTERN);
    check("A link's onActivate", rule.onActivate, FUNCTION);
  }
  if (onLinkClick) check('onLinkClick', onLinkClick, FUNCTION);
  if (minimumContrast !== undefined) check('minimumContrast', minimumContrast, RATIO);
  checkOptions({ boldIsBright, softWrap, showCursor, announce, onLinkHover }, RULES);
  const host = useRef<ScreenHost | null>(null);
  const ownKeys = useMemo(
    () => ({ ...suggestionKeys(suggest), ...(softWrap && rowKeys(() => host.current)) }),
    [suggest, softWrap],
  );
  const { view, viewRef, attributes } = useView(props, {
    editor,
    sizesShared: true,
    isOutput: variant === 'output',
    log: source,
    highlight,
    ownKeys,
    keepsRecalledEdits: softWrap,
  });
  const root = useRef<HTMLDivElement>(null);
  const [screen] = useState(() => ({ host, extensions: new Extensions() }));
  useImperativeHandle(ref, () => root.current!, []);
  useViewRef(viewRef, host);
  usePropWarnings(view.port, { ...props, variant, suggest, softWrap } as object);

  const pick = (forInput: boolean) =>
    Object.fromEntries(
      Object.entries(attributes).filter(
        ([name, value]) => value !== undefined && FOR_INPUT.test(name) === forInput,
      ),
    );
  const handlers = Object.fromEntries(
    Object.entries(HANDLERS).map(([prop, method]) => [
      prop,
      after(attributes[prop as 'onClick'], (event) =>
        rootEvents(host.current!)[method](event.nativeEvent as never),
      ),
    ]),
  );
  const { cols, rows } = props;
  return (
    <div
      ref={root}
      className={`termline termline-screen ${className ?? ''}`.trim()}
      data-theme={themeName(view.theme)}
      data-cols={cols}
      data-rows={rows}
      data-readonly={view.readOnly || undefined}
      data-show-cursor={showCursor || undefined}
      tabIndex={-1}
      translate="no"
      {...pick(false)}
      {...handlers}
    >
      <TerminalContext.Provider value={view.port.terminal}>
        <Viewport
          {...{
            view,
            host,
            cols,
            rows,
            cursorShape,
            cursorBlink,
            highlight,
            suggest,
            softWrap,
            links,
            onLinkClick,
            onLinkHover,
            showCursor,
            minimumContrast,
            boldIsBright,
            onScroll,
            drawRole,
          }}
          extensions={screen.extensions}
          resize={(width, height) => (source ?? view.port.terminal).resize(width, height)}
          inputAttributes={pick(true)}
        />
        <ViewContext.Provider value={{ view, host }}>
          <ScreenContext.Provider value={screen}>{children}</ScreenContext.Provider>
        </ViewContext.Provider>
      </TerminalContext.Provider>
      {announce && <Announcer port={view.port} log={view.log} drawsText />}
    </div>
  );
});
