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
import { claimEscape } from '../../view/dom/lend.js';
import { listen } from '../../view/dom/listen.js';
import { adoptSheet } from '../../view/dom/sheet.js';
import { focus, holdsFocus } from '../../view/dom/surroundings.js';
import { TerminalContext } from '../../view/hooks/context.js';
import { useIsomorphicLayoutEffect, useLatest } from '../../view/hooks/lifecycle.js';
import { FIND_BAR_CSS } from './find-bar-css.js';
import { Finder, type Tally } from './finder.js';
import type { Matcher } from './matcher.js';
import { createMatcher, type MatchOptions } from './matcher.js';

export interface FindBarProps extends MatchOptions {
  /** Whether the bar is open. Without it, the bar opens and closes by itself. */
  open?: boolean | undefined;
  /** Called when the user asks to open the bar, with its keys, or to close it. */
  onOpenChange?: ((open: boolean) => void) | undefined;
  /** Names the bar and its field. @default 'Find' */
  label?: string | undefined;
  /** @default 'Previous match' */
  previousLabel?: string | undefined;
  /** @default 'Next match' */
  nextLabel?: string | undefined;
  /** @default 'Close' */
  closeLabel?: string | undefined;
  /** Words the count. `current` is 0 if there is no match. @default '3 of 40' */
  countLabel?: ((current: number, total: number) => string) | undefined;
  /** @default 'Match case' */
  caseLabel?: string | undefined;
  /** @default 'Regular expression' */
  regexLabel?: string | undefined;
  /** In a `LogView`. @default 'Only matching lines' */
  filterLabel?: string | undefined;
  className?: string | undefined;
}

/** What a `LogView` adds to its bar. */
export const FilterContext = /* @__PURE__ */ createContext<
  ((matcher: Matcher | undefined) => void) | undefined
>(undefined);

const OPENING_KEYS = ['Ctrl-Shift-f', 'Meta-f'];

/** What finds a query, or else what is wrong with it. */
function matcherFor(query: string, isRegex: boolean, options: MatchOptions): Matcher | string {
  try {
    return createMatcher(isRegex ? new RegExp(query, options.caseSensitive ? '' : 'i') : query, options);
  } catch (error) {
    return messageOf(error);
  }
}

const countInEnglish = (current: number, total: number) => `${current} of ${total}`;

/** Finds text in the log of the `TermScreen` that it is a child of. */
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
  caseSensitive: atFirst = false,
  wholeWord,
  className = '',
}: FindBarProps): ReactElement | null {
  const { host } = useScreen('<FindBar>');
  const terminal = useContext(TerminalContext)!;
  checkOptions({ open, onOpenChange }, { open: BOOLEAN, onOpenChange: FUNCTION });
  const [opensItself, setOpensItself] = useState(false);
  /** How often its keys have been pressed. Each press focuses the field again. */
  const [presses, countPress] = useReducer((count: number) => count + 1, 0);
  const [query, setQuery] = useState('');
  const [tally, setTally] = useState<Tally>();
  const field = useRef<HTMLInputElement>(null);
  const finder = useRef<Finder | undefined>(undefined);
  /** Where the last query's match was, for a longer query to stay there. */
  const place = useRef<Place | undefined>(undefined);
  const isOpen = open ?? opensItself;
  const setOpen = useLatest((wanted: boolean) => {
    setOpensItself(wanted);
    if (wanted !== isOpen) onOpenChange?.(wanted);
  });
  const filter = useContext(FilterContext);
  /** Whether the person has turned the case of the props round. */
  const [isCaseTurned, setCaseTurned] = useState(false);
  const [isRegex, setRegex] = useState(false);
  const [filters, setFilters] = useState(false);
  const caseSensitive = atFirst !== isCaseTurned;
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

  /** Focus must not leave the terminal with the field, whoever has closed the bar. */
  const hadFocus = !isOpen && !!field.current && holdsFocus(field.current.parentElement!);
  useIsomorphicLayoutEffect(() => {
    if (hadFocus) focus(host.current!.input);
  }, [hadFocus, host]);

  useEffect(() => {
    if (typeof matcher !== 'function') {
      place.current = undefined;
      setTally(undefined);
      return undefined;
    }
    const made = new Finder(portOf(terminal), () => host.current!, matcher, setTally, place.current);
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
    // A phone has no keys to open it with.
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
      {button(caseLabel, 'Aa', () => setCaseTurned(!isCaseTurned), caseSensitive)}
      {button(regexLabel, '.*', () => setRegex(!isRegex), isRegex)}
      {filter && button(filterLabel, '≡', () => setFilters(!filters), filters)}
      <span role="status">{tally && countLabel(tally.current, tally.total)}</span>
      {button(previousLabel, '↑', () => finder.current?.step(-1))}
      {button(nextLabel, '↓', () => finder.current?.step(1))}
      {button(closeLabel, '×', close)}
      {typeof matcher === 'string' && <span role="alert">{matcher}</span>}
    </div>
  );
}
