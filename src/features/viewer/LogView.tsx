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
import { BULK, Loader } from './loading.js';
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

export interface LogViewProps
  extends Pick<TermScreenProps, OfScreen>,
    Omit<HTMLAttributes<HTMLDivElement>, OfScreen | 'defaultValue'> {
  /** The whole log. When it grows, only the addition is printed. After any other change it is printed anew, and the reader's line stays put if it is still there. */
  text?: string | undefined;
  /** An address to stream the log from. A failure is shown, and given to `onError`. */
  src?: string | undefined;
  /** Fetches `src` in the app's own way. A new function alone loads nothing anew. */
  load?: ((src: string, signal: AbortSignal) => LogSource | PromiseLike<LogSource>) | undefined;
  /** How bytes that come with no charset are decoded. @default 'utf-8' */
  encoding?: string | undefined;
  /** Where it opens: at the end, following it; at the top; or at the first error. Left out, only a large log opens at its top. */
  startAt?: 'end' | 'top' | 'error' | undefined;
  /** Whether the ISO time that starts a line is shown, until the person decides. @default true */
  timestamps?: boolean | undefined;
  /** Shows each line's number, from 1. @default true */
  lineNumbers?: boolean | undefined;
  /** `false` makes long lines scroll sideways. @default true */
  wrap?: boolean | undefined;
  /** The first and last of the lines that are marked. Setting it opens their sections and scrolls to them. */
  selectedLines?: SelectedLines | null | undefined;
  /** Called when the person chooses lines, or none. */
  onSelectedLinesChange?: ((lines: [first: number, last: number] | null) => void) | undefined;
  /** Shows only the lines that match, and highlights the matches. A string ignores case. */
  filter?: string | RegExp | undefined;
  /** Whose markers make folding sections, and patterns of your own. @default ['github', 'gitlab'] */
  sections?: readonly (SectionFormat | SectionPatterns)[] | undefined;
  /** Patterns for further lines that stand out. */
  levels?: LevelPatterns | undefined;
  /** Its words, for other languages. */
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

/** A build's log: numbered lines in folding sections, with a find bar. */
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
  const startsAtTop = startAt === 'top' || (text?.length ?? 0) >= BULK;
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
          showsTimes={times.shown}
          onShowTimes={(shown) => setTimes({ ...times, shown })}
          loader={shared ? undefined : own.loader}
        />
      </FilterContext.Provider>
      {children}
    </ScreenView>
  );
});
