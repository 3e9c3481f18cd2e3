import { forwardRef, type HTMLAttributes, useContext, useEffect, useMemo, useRef, useState } from 'react';
import { useExtension, useScreen } from '../components/screen-context.js';
import { ScreenView, type TermScreenProps } from '../components/TermScreen.js';
import { listen } from '../dom/listen.js';
import { ordered } from '../editor/state.js';
import { FilterContext } from '../find/FindBar.js';
import { createMatcher, type Matcher } from '../find/matcher.js';
import { TerminalContext } from '../hooks/context.js';
import { useCommit, useLatest } from '../hooks/lifecycle.js';
import {
  BOOLEAN,
  checkOptions,
  either,
  FUNCTION,
  OBJECT,
  oneOf,
  PATTERN,
  type Rule,
  STRING,
} from '../store/checks.js';
import { createTerminal } from '../store/create-terminal.js';
import type { SectionFormat } from './cues.js';
import type { SelectedLines } from './gutter.js';
import { LogBar, type LogViewLabels } from './LogBar.js';
import { lineChoice } from './line-choice.js';
import { Loader } from './loading.js';
import { Viewer } from './viewer.js';

type OfScreen =
  | 'terminal'
  | 'theme'
  | 'rows'
  | 'scrollback'
  | 'wrapWords'
  | 'minimumContrast'
  | 'boldIsBright'
  | 'links'
  | 'onLinkClick'
  | 'viewRef'
  | 'onFollowChange'
  | 'autoFocus'
  | 'onError';

export interface LogViewProps
  extends Pick<TermScreenProps, OfScreen>,
    Omit<HTMLAttributes<HTMLDivElement>, OfScreen | 'defaultValue'> {
  /** The whole log. When it grows, only the addition is printed. Any other change replaces the log. */
  text?: string | undefined;
  /** An address to stream the log from. A failure is shown, and given to `onError`. */
  src?: string | undefined;
  /** Shows each line's number, from 1. @default true */
  lineNumbers?: boolean | undefined;
  /** `false` makes long lines scroll sideways. @default true */
  wrap?: boolean | undefined;
  /** The first and last of the lines that are marked. Setting it opens their sections and scrolls to them. */
  selectedLines?: SelectedLines | null | undefined;
  /** Called when the person chooses lines, or none. */
  onSelectedLinesChange?: ((lines: [first: number, last: number] | null) => void) | undefined;
  /** Shows only the lines that match. A string ignores case. */
  filter?: string | RegExp | undefined;
  /** Whose markers make folding sections. @default ['github', 'gitlab'] */
  sections?: readonly SectionFormat[] | undefined;
  /** Its words, for other languages. */
  labels?: LogViewLabels | undefined;
}

const FORMAT = /* @__PURE__ */ oneOf('github', 'gitlab', 'buildkite');
const isNumber = (value: unknown) => Number.isInteger(value) && (value as number) > 0;
const RULES: Record<string, Rule> = {
  text: STRING,
  src: STRING,
  lineNumbers: BOOLEAN,
  wrap: BOOLEAN,
  selectedLines: [
    'null, or [first, last] with whole numbers from 1',
    (value) => value === null || (Array.isArray(value) && value.length === 2 && value.every(isNumber)),
  ],
  onSelectedLinesChange: FUNCTION,
  filter: /* @__PURE__ */ either(STRING, PATTERN),
  sections: [
    'a list of "github", "gitlab" or "buildkite"',
    (value) => Array.isArray(value) && value.every(FORMAT[1]),
  ],
  labels: OBJECT,
};

/** `value`, but the same one as before for as long as it reads the same, since props are often written in place. */
function useSame<Value>(value: Value): Value {
  return useMemo(() => value, [typeof value, String(value)]);
}

/** Draws the gutter, listens for the person's choice of lines, and keeps it unless the app does. */
function LineChoice({
  viewer,
  selectedLines,
  onSelectedLinesChange,
}: { viewer: Viewer } & Pick<LogViewProps, 'selectedLines' | 'onSelectedLinesChange'>) {
  const screen = useScreen('<LineChoice>');
  const { host } = screen;
  useExtension(screen, viewer.gutter);
  const latest = useLatest({ selectedLines, onSelectedLinesChange });
  const chosen = useRef('');
  const given = useSame(selectedLines);
  useCommit(() => {
    if (given !== undefined) viewer.select(given && ordered(...given), String(given) === chosen.current);
    chosen.current = '';
  }, [viewer, given]);
  useEffect(() => {
    function choose(lines: SelectedLines | null) {
      chosen.current = String(lines);
      if (latest.current.selectedLines === undefined) viewer.select(lines, true);
      latest.current.onSelectedLinesChange?.(lines && [...lines]);
    }
    return listen(
      host.current!.root,
      lineChoice(viewer, () => host.current!, choose),
    );
  }, [viewer, host, latest]);
  return null;
}

/** A build's log: numbered lines in folding sections, with a find bar. */
export const LogView = /* @__PURE__ */ forwardRef<HTMLDivElement, LogViewProps>(function LogView(
  {
    terminal: given,
    text,
    src,
    lineNumbers = true,
    wrap = true,
    selectedLines,
    onSelectedLinesChange,
    filter,
    sections = ['github', 'gitlab'],
    labels = {},
    wrapWords = false,
    className,
    children,
    ...props
  },
  ref,
) {
  checkOptions(
    { text, src, lineNumbers, wrap, selectedLines, onSelectedLinesChange, filter, sections, labels },
    RULES,
  );
  if ([given, text, src].filter((source) => source !== undefined).length > 1)
    throw new TypeError('Give a <LogView> only one of text, src and terminal.');
  const provided = useContext(TerminalContext);
  const shared = given ?? (text === undefined && src === undefined ? provided : null);
  const [own] = useState(() => {
    const terminal = createTerminal({ transcript: true, bell: 'none' });
    const loader = new Loader(terminal);
    loader.begin(text ?? '');
    return { terminal, loader };
  });
  const terminal = shared ?? own.terminal;

  const [found, setFound] = useState<{ matcher: Matcher | undefined }>();
  const [showOnly] = useState(() => (matcher: Matcher | undefined) => setFound(matcher && { matcher }));
  const query = useSame(filter);
  const formats = useSame(sections);
  const filters = useMemo(
    () => [query && createMatcher(query, {}), found?.matcher].filter((each) => !!each) as Matcher[],
    [query, found],
  );
  const options = useMemo(
    () => ({ formats, filters, wrap, lineNumbers, wrapWords }),
    [formats, filters, wrap, lineNumbers, wrapWords],
  );
  const viewer = useMemo(() => new Viewer(terminal, options), [terminal]);
  useCommit(() => viewer.log.configure(options), [viewer, options]);

  return (
    <ScreenView
      ref={ref}
      aria-label="Log"
      {...props}
      className={`termline-log ${className ?? ''}`.trim()}
      data-wrap={wrap}
      terminal={terminal}
      source={viewer.log}
      readOnly
    >
      <LineChoice {...{ viewer, selectedLines, onSelectedLinesChange }} />
      <FilterContext.Provider value={showOnly}>
        <LogBar {...{ viewer, text, src, labels }} loader={shared ? undefined : own.loader} />
      </FilterContext.Provider>
      {children}
    </ScreenView>
  );
});
