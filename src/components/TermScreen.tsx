import { forwardRef, type HTMLAttributes, useImperativeHandle, useRef } from 'react';
import { type RootEvents, rootEvents } from '../dom/screen/root-events.js';
import type { ScreenHost } from '../dom/screen/screen-host.js';
import { type Suggester, suggestionKeys } from '../dom/screen/suggestion.js';
import { TerminalContext } from '../hooks/context.js';
import { check, FUNCTION, oneOf } from '../store/checks.js';
import { Announcer } from './Announcer.js';
import { after } from './use-host.js';
import { useView, type ViewProps } from './use-view.js';
import { Viewport } from './Viewport.js';

export interface TermScreenProps
  extends ViewProps,
    Omit<HTMLAttributes<HTMLDivElement>, keyof ViewProps | 'children'> {
  /** The cursor's shape, until a program sets its own. @default 'block' */
  cursorShape?: 'block' | 'underline' | 'bar' | undefined;
  /** Whether the cursor blinks, until a program decides. @default false */
  cursorBlink?: boolean | undefined;
  /** Shows a dim suggestion, taken with Right or End: from history if `true`, or from a function. @default false */
  suggest?: boolean | Suggester | undefined;
  /** Colours the line as it is typed: returns the same text with ANSI styles added. */
  highlight?: ((text: string) => string) | undefined;
}

/** Attributes that describe the text field, and so go on the textarea instead of the root. */
const FOR_INPUT = /^(aria-|tabIndex|inputMode|enterKeyHint|spellCheck|autoC)/;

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

/** A terminal screen: styled rows as DOM text, with a line editor at the cursor. */
export const TermScreen = /* @__PURE__ */ forwardRef<HTMLDivElement, TermScreenProps>(function TermScreen(
  { cursorShape = 'block', cursorBlink = false, suggest, highlight, className, ...props },
  ref,
) {
  check('cursorShape', cursorShape, oneOf('block', 'underline', 'bar'));
  if (highlight) check('highlight', highlight, FUNCTION);
  const ownKeys = suggest ? suggestionKeys(suggest) : undefined;
  const { view, theme, attributes } = useView(props, { sizesShared: true, highlight, ownKeys });
  const root = useRef<HTMLDivElement>(null);
  const host = useRef<ScreenHost | null>(null);
  useImperativeHandle(ref, () => root.current!, []);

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
      data-theme={theme}
      data-cols={cols}
      data-rows={rows}
      data-readonly={view.readOnly || undefined}
      tabIndex={-1}
      translate="no"
      {...pick(false)}
      {...handlers}
    >
      <TerminalContext.Provider value={view.port.terminal}>
        <Viewport
          {...{ view, host, cols, rows, cursorShape, cursorBlink, highlight, suggest }}
          inputAttributes={pick(true)}
        />
      </TerminalContext.Provider>
      <Announcer port={view.port} drawsText />
    </div>
  );
});
