import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  useContext,
  useEffect,
  useRef,
  useState,
} from 'react';
import { ScreenContext } from '../components/Viewport.js';
import { listen } from '../dom/listen.js';
import { focus } from '../dom/surroundings.js';
import { TerminalContext } from '../hooks/context.js';
import { useCommit } from '../hooks/lifecycle.js';
import { nameOfEvent } from '../keys/events.js';
import type { Place } from '../screen/lines/place.js';
import { Finder, type Tally } from './finder.js';
import { createMatcher, type MatchOptions } from './matcher.js';

export interface FindBarProps extends MatchOptions {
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
  className?: string | undefined;
}

const OPENING_KEYS = ['Ctrl-Shift-f', 'Meta-f'];

// The styles are here, and not in the stylesheet, so that an app without the bar has none of them.
const BORDER = '1px solid color-mix(in srgb, currentColor 40%, transparent)';
const BAR: CSSProperties = {
  position: 'absolute',
  top: 4,
  right: 18,
  display: 'flex',
  alignItems: 'center',
  gap: 4,
  maxWidth: 'calc(100% - 36px)',
  padding: 4,
  border: BORDER,
  borderRadius: 6,
  background: 'var(--_background)',
  whiteSpace: 'nowrap',
  cursor: 'default',
};
const CONTROL: CSSProperties = {
  minWidth: 24,
  height: 24,
  margin: 0,
  padding: '0 4px',
  border: 0,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
};

const countInEnglish = (current: number, total: number) => `${current} of ${total}`;

/** Finds text in the log of the `TermScreen` that it is a child of. */
export function FindBar({
  label = 'Find',
  previousLabel = 'Previous match',
  nextLabel = 'Next match',
  closeLabel = 'Close',
  countLabel = countInEnglish,
  caseSensitive,
  wholeWord,
  className = '',
}: FindBarProps): ReactElement | null {
  const host = useContext(ScreenContext);
  const terminal = useContext(TerminalContext);
  if (!host || !terminal) throw new Error('<FindBar> must be a child of a <TermScreen>.');
  /** How often it has been asked for since it was last closed. */
  const [asked, setAsked] = useState(0);
  const [query, setQuery] = useState('');
  const [tally, setTally] = useState<Tally>();
  const field = useRef<HTMLInputElement>(null);
  const finder = useRef<Finder | undefined>(undefined);
  /** Where the last query's match was, for a longer query to stay there. */
  const place = useRef<Place | undefined>(undefined);
  const isOpen = asked > 0;

  useEffect(
    () =>
      listen(host.current!.root, {
        keydown(event) {
          const key = nameOfEvent(event as globalThis.KeyboardEvent, false) ?? '';
          if (!OPENING_KEYS.includes(key) && !(key === 'Ctrl-f' && host.current!.view.readOnly)) return;
          event.preventDefault();
          setAsked((count) => count + 1);
        },
      }),
    [host],
  );

  useCommit(() => {
    if (!asked) return;
    focus(field.current!);
    field.current!.select();
  }, [asked]);

  useEffect(() => {
    if (!isOpen || !query) {
      place.current = undefined;
      setTally(undefined);
      return undefined;
    }
    const matcher = createMatcher(query, { caseSensitive, wholeWord });
    const made = new Finder(terminal.store, () => host.current!, matcher, setTally, place.current);
    finder.current = made;
    return () => {
      made.stop();
      place.current = made.place;
      finder.current = undefined;
    };
  }, [host, terminal, isOpen, query, caseSensitive, wholeWord]);

  if (!isOpen) return null;

  function close() {
    setAsked(0);
    focus(host!.current!.input);
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key, shiftKey, target, nativeEvent } = event;
    if (nativeEvent.isComposing || nativeEvent.keyCode === 229) return;
    if (key === 'Escape') close();
    else if (key === 'Enter' && target === field.current) finder.current?.step(shiftKey ? -1 : 1);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const button = (name: string, sign: string, onClick: () => void) => (
    <button
      type="button"
      aria-label={name}
      title={name}
      style={{ ...CONTROL, cursor: 'pointer' }}
      onClick={onClick}
    >
      {sign}
    </button>
  );
  return (
    // biome-ignore lint/a11y/useSemanticElements: React 18 does not know <search>
    <div
      role="search"
      aria-label={label}
      className={`termline-find ${className}`.trim()}
      style={BAR}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <input
        ref={field}
        aria-label={label}
        placeholder={label}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        style={{ ...CONTROL, width: '18ch', border: BORDER, borderRadius: 4 }}
      />
      <span role="status">{tally && countLabel(tally.current, tally.total)}</span>
      {button(previousLabel, '↑', () => finder.current?.step(-1))}
      {button(nextLabel, '↓', () => finder.current?.step(1))}
      {button(closeLabel, '×', close)}
    </div>
  );
}
