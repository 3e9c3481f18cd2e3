import {
  createContext,
  type KeyboardEvent,
  type ReactElement,
  useContext,
  useEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
} from 'react';
import { nameOfEvent } from '../../core/keys/events.js';
import { messageOf } from '../../core/reads/errors.js';
import type { Place } from '../../core/screen/lines/place.js';
import { BOOLEAN, checkOptions, FUNCTION } from '../../core/store/checks.js';
import { portOf } from '../../core/store/port.js';
import { useScreen } from '../../view/components/screen-context.js';
import { isImeKey } from '../../view/dom/keyboard.js';
import { listen } from '../../view/dom/listen.js';
import { adoptSheet } from '../../view/dom/sheet.js';
import { focus, holdsFocus } from '../../view/dom/surroundings.js';
import { claimEscape } from '../../view/dom/temporary-attributes.js';
import { TerminalContext } from '../../view/hooks/context.js';
import { useIsomorphicLayoutEffect, useLatest } from '../../view/hooks/lifecycle.js';
import { FIND_BAR_CSS } from './find-bar-css.js';
import { Finder, type MatchCount } from './finder.js';
import type { Matcher } from './matcher.js';
import { createMatcher, type MatchOptions } from './matcher.js';

/** The props of `FindBar`. */
export interface FindBarProps extends MatchOptions {
  /** Whether the bar is open. Without it, the bar opens and closes by itself. */
  open?: boolean | undefined;
  /** Called when the user opens the bar with its keys, or closes it. */
  onOpenChange?: ((open: boolean) => void) | undefined;
  /** The accessible name of the bar, and the placeholder of its field. @default 'Find' */
  label?: string | undefined;
  /** The name of the button that goes to the previous match. @default 'Previous match' */
  previousLabel?: string | undefined;
  /** The name of the button that goes to the next match. @default 'Next match' */
  nextLabel?: string | undefined;
  /** The name of the button that closes the bar. @default 'Close' */
  closeLabel?: string | undefined;
  /** Formats the match count. `current` is 0 if there is no match. @default '3 of 40' */
  countLabel?: ((current: number, total: number) => string) | undefined;
  /** The name of the case-sensitivity toggle. @default 'Match case' */
  caseLabel?: string | undefined;
  /** The name of the regular expression toggle. @default 'Regular expression' */
  regexLabel?: string | undefined;
  /** The name of the filter toggle, which appears only in a `LogView`. @default 'Only matching lines' */
  filterLabel?: string | undefined;
  /** A CSS class for the bar. */
  className?: string | undefined;
}

/** A `LogView` provides this function, so that its find bar can filter the lines. */
export const FilterContext = /* @__PURE__ */ createContext<
  ((matcher: Matcher | undefined) => void) | undefined
>(undefined);

const OPENING_KEYS = ['Ctrl-Shift-f', 'Meta-f'];

/** Returns a matcher for the query, or an error message if the query is invalid. */
function matcherFor(query: string, isRegex: boolean, options: MatchOptions): Matcher | string {
  try {
    return createMatcher(isRegex ? new RegExp(query, options.caseSensitive ? '' : 'i') : query, options);
  } catch (error) {
    return messageOf(error);
  }
}

const countInEnglish = (current: number, total: number) => `${current} of ${total}`;

/**
 * A bar for finding text in the log. Put it inside a `TermScreen`. Ctrl-Shift-f or Meta-f opens it.
 *
 * @example
 * ```tsx
 * <TermScreen onLine={run}>
 *   <FindBar />
 * </TermScreen>
 * ```
 */
export function FindBar({
  open,
  onOpenChange,
  label = 'Find',
  previousLabel = 'Previous match',
  nextLabel = 'Next match',
  closeLabel = 'Close',
  countLabel = countInEnglish,
  caseLabel = 'Match case',
  regexLabel = 'Regular expression',
  filterLabel = 'Only matching lines',
  caseSensitive: defaultCaseSensitive = false,
  wholeWord,
  className = '',
}: FindBarProps): ReactElement | null {
  const { host } = useScreen('<FindBar>');
  const terminal = useContext(TerminalContext)!;
  checkOptions({ open, onOpenChange }, { open: BOOLEAN, onOpenChange: FUNCTION });
  const [opensItself, setOpensItself] = useState(false);
  /** Counts the presses of the opening keys. Each press focuses the field again. */
  const [presses, countPress] = useReducer((count: number) => count + 1, 0);
  const [query, setQuery] = useState('');
  const [matchCount, setMatchCount] = useState<MatchCount>();
  const field = useRef<HTMLInputElement>(null);
  const finder = useRef<Finder | undefined>(undefined);
  /** The place of the last match, so that the search stays there while the user extends the query. */
  const place = useRef<Place | undefined>(undefined);
  const isOpen = open ?? opensItself;
  const setOpen = useLatest((wanted: boolean) => {
    setOpensItself(wanted);
    if (wanted !== isOpen) onOpenChange?.(wanted);
  });
  const filter = useContext(FilterContext);
  /** Whether the user has toggled case sensitivity away from the prop's value. */
  const [isCaseToggled, setCaseToggled] = useState(false);
  const [isRegex, setRegex] = useState(false);
  const [filters, setFilters] = useState(false);
  const caseSensitive = defaultCaseSensitive !== isCaseToggled;
  const matcher = useMemo(
    () => (isOpen && query ? matcherFor(query, isRegex, { caseSensitive, wholeWord }) : undefined),
    [isOpen, query, isRegex, caseSensitive, wholeWord],
  );

  useEffect(() => {
    filter?.(filters && typeof matcher === 'function' ? matcher : undefined);
  }, [filter, filters, matcher]);

  useEffect(
    () =>
      listen(host.current!.root, {
        keydown(event) {
          const key = nameOfEvent(event as globalThis.KeyboardEvent, false) ?? '';
          if (!OPENING_KEYS.includes(key) && !(key === 'Ctrl-f' && host.current!.view.readOnly)) return;
          event.preventDefault();
          setOpen.current(true);
          countPress();
        },
      }),
    [host, setOpen],
  );

  useIsomorphicLayoutEffect(() => (isOpen ? adoptSheet(field.current!, FIND_BAR_CSS) : undefined), [isOpen]);
  useIsomorphicLayoutEffect(() => (isOpen ? claimEscape(field.current!) : undefined), [isOpen]);

  useIsomorphicLayoutEffect(() => {
    if (!isOpen) return;
    focus(field.current!);
    field.current!.select();
  }, [isOpen, presses]);

  /** When the bar closes, however it was closed, move focus from its field to the terminal. */
  const hadFocus = !isOpen && !!field.current && holdsFocus(field.current.parentElement!);
  useIsomorphicLayoutEffect(() => {
    if (hadFocus) focus(host.current!.input);
  }, [hadFocus, host]);

  useEffect(() => {
    if (typeof matcher !== 'function') {
      place.current = undefined;
      setMatchCount(undefined);
      return undefined;
    }
    const made = new Finder(portOf(terminal), () => host.current!, matcher, setMatchCount, place.current);
    finder.current = made;
    return () => {
      made.stop();
      place.current = made.place;
      finder.current = undefined;
    };
  }, [host, terminal, matcher]);

  function close() {
    setOpen.current(false);
    focus(host.current!.input);
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key, shiftKey, target, nativeEvent } = event;
    if (isImeKey(nativeEvent)) return;
    if (key === 'Escape') close();
    else if (key === 'Enter' && target === field.current) finder.current?.step(shiftKey ? -1 : 1);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const button = (name: string, sign: string, onClick: () => void, pressed?: boolean) => (
    <button type="button" aria-label={name} aria-pressed={pressed} title={name} onClick={onClick}>
      {sign}
    </button>
  );
  if (!isOpen) {
    // A phone has no keys to open the bar with, so a `LogView` shows a button.
    return filter ? (
      <button type="button" className="termline-find-button" onClick={() => setOpen.current(true)}>
        {label}
      </button>
    ) : null;
  }
  return (
    // biome-ignore lint/a11y/useSemanticElements: React 18 does not know <search>
    <div
      role="search"
      aria-label={label}
      className={`termline-find ${className}`.trim()}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <input
        ref={field}
        aria-label={label}
        placeholder={label}
        value={query}
        aria-invalid={typeof matcher === 'string' || undefined}
        onChange={({ target }) => setQuery(target.value)}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
      />
      {button(caseLabel, 'Aa', () => setCaseToggled(!isCaseToggled), caseSensitive)}
      {button(regexLabel, '.*', () => setRegex(!isRegex), isRegex)}
      {filter && button(filterLabel, '≡', () => setFilters(!filters), filters)}
      <span role="status">{matchCount && countLabel(matchCount.current, matchCount.total)}</span>
      {button(previousLabel, '↑', () => finder.current?.step(-1))}
      {button(nextLabel, '↓', () => finder.current?.step(1))}
      {button(closeLabel, '×', close)}
      {typeof matcher === 'string' && <span role="alert">{matcher}</span>}
    </div>
  );
}
