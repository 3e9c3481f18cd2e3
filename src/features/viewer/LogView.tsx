import { forwardRef, type HTMLAttributes, useContext, useMemo, useState } from 'react';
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
} from '../../core/store/checks.js';
import { OUTPUT_RULES } from '../../core/store/output-options.js';
import { BASE } from '../../core/store/settings.js';
import { wireOutput } from '../../core/store/wire-output.js';
import { ScreenView, type TermScreenProps } from '../../view/components/ScreenView.js';
import { TerminalContext } from '../../view/hooks/context.js';
import { FilterContext } from '../find/FindBar.js';
import { createMatcher, type Matcher } from '../find/matcher.js';
import type { LevelPatterns, SectionPatterns } from './formats/own-formats.js';
import type { SelectedLines } from './gutter.js';
import { LogBar } from './LogBar.js';
import { LARGE_LOG_SIZE, Loader } from './loading.js';
import type { LogViewLabels } from './log-labels.js';
import type { LogSource } from './log-source.js';
import { type SectionFormat, useReader } from './use-reader.js';
import { ViewerSetup } from './ViewerSetup.js';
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
  | 'onSelectionChange'
  | 'onLinkHover'
  | 'autoFocus'
  | 'onError';

/** The props of `LogView`. It also accepts the attributes of a `<div>`. */
export interface LogViewProps
  extends Pick<TermScreenProps, OfScreen>,
    Omit<HTMLAttributes<HTMLDivElement>, OfScreen | 'defaultValue'> {
  /**
   * The whole log, as text. If you append to it, only the new part is printed. After any other change, the
   * log is printed again, and the view stays on the same line if that line still exists.
   */
  text?: string | undefined;
  /** A URL to stream the log from. If loading fails, the error is shown and passed to `onError`. */
  src?: string | undefined;
  /**
   * Your own function for fetching `src`, for example with credentials. Changing only this function does not
   * reload the log.
   */
  load?: ((src: string, signal: AbortSignal) => LogSource | PromiseLike<LogSource>) | undefined;
  /** The encoding of bytes that come without a charset. @default 'utf-8' */
  encoding?: string | undefined;
  /**
   * Where the log opens: at the end, following new output; at the top; or at the first error. By default, a
   * large log opens at the top, and any other log at the end.
   */
  startAt?: 'end' | 'top' | 'error' | undefined;
  /** Whether the ISO timestamp at the start of each line is shown. The user can toggle it. @default true */
  timestamps?: boolean | undefined;
  /** Shows each line's number, from 1. @default true */
  lineNumbers?: boolean | undefined;
  /** Whether long lines wrap. With `false`, they scroll sideways. @default true */
  wrap?: boolean | undefined;
  /**
   * The first and last selected line numbers. Setting it opens the sections of those lines and scrolls to
   * them.
   */
  selectedLines?: SelectedLines | null | undefined;
  /** Called when the user selects lines, or with `null` when the user clears the selection. */
  onSelectedLinesChange?: ((lines: [first: number, last: number] | null) => void) | undefined;
  /** Shows only the lines that match, and highlights the matches. A string ignores case. */
  filter?: string | RegExp | undefined;
  /**
   * What creates folding sections: the markers of these CI services, and your own patterns. @default
   * ['github', 'gitlab']
   */
  sections?: readonly (SectionFormat | SectionPatterns)[] | undefined;
  /** Your own patterns for error and warning lines. */
  levels?: LevelPatterns | undefined;
  /** The text of the buttons and messages, for translation. */
  labels?: LogViewLabels | undefined;
}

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
  load: FUNCTION,
  encoding: /* @__PURE__ */ (() => OUTPUT_RULES.encoding)(),
  timestamps: BOOLEAN,
  startAt: /* @__PURE__ */ oneOf('end', 'top', 'error'),
  labels: OBJECT,
};

/**
 * A read-only viewer for build logs, with line numbers, folding sections and a find bar. Give it one of
 * `text`, `src` and `terminal`.
 *
 * @example
 * ```tsx
 * import 'react-termline/styles.css';
 *
 * const BuildLog = () => <LogView src="/builds/42/log" startAt="error" rows={30} />;
 * ```
 */
export const LogView = /* @__PURE__ */ forwardRef<HTMLDivElement, LogViewProps>(function LogView(
  {
    terminal: given,
    text,
    src,
    load,
    encoding,
    startAt,
    timestamps = true,
    levels,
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
    {
      text,
      src,
      load,
      encoding,
      startAt,
      timestamps,
      lineNumbers,
      wrap,
      selectedLines,
      onSelectedLinesChange,
      filter,
      labels,
    },
    RULES,
  );
  if ([given, text, src].filter((source) => source !== undefined).length > 1)
    throw new TypeError('Give a <LogView> only one of text, src and terminal.');
  const provided = useContext(TerminalContext);
  const shared = given ?? (text === undefined && src === undefined ? provided : null);
  const [own] = useState(() => {
    const { terminal, configure } = wireOutput({ transcript: true });
    configure({}, { rank: BASE, options: { bell: 'none' } });
    const loader = new Loader(terminal);
    loader.begin(text ?? '');
    return { terminal, loader };
  });
  const terminal = shared ?? own.terminal;

  const [found, setFound] = useState<{ matcher: Matcher | undefined }>();
  const [showOnly] = useState(() => (matcher: Matcher | undefined) => setFound(matcher && { matcher }));
  const [times, setTimes] = useState({ given: timestamps, shown: timestamps });
  if (times.given !== timestamps) setTimes({ given: timestamps, shown: timestamps });
  const reader = useReader(sections, levels, times.shown);
  const matcher = useMemo(
    () => (filter ? createMatcher(filter, {}) : undefined),
    [typeof filter, String(filter)],
  );
  const filters = useMemo(() => [matcher, found?.matcher].filter((each) => !!each), [matcher, found]);
  const options = useMemo(
    () => ({ reader, filters, wrap, lineNumbers, wrapWords }),
    [reader, filters, wrap, lineNumbers, wrapWords],
  );
  const startsAtTop = startAt === 'top' || (text?.length ?? 0) >= LARGE_LOG_SIZE;
  const viewer = useMemo(() => new Viewer(terminal, options, startsAtTop), [terminal]);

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
      <ViewerSetup {...{ viewer, options, startAt, selectedLines, onSelectedLinesChange }} filter={matcher} />
      <FilterContext.Provider value={showOnly}>
        <LogBar
          {...{ viewer, text, src, load, encoding, labels }}
          showsTimestamps={times.shown}
          onShowTimestamps={(shown) => setTimes({ ...times, shown })}
          loader={shared ? undefined : own.loader}
        />
      </FilterContext.Provider>
      {children}
    </ScreenView>
  );
});
