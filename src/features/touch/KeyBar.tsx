import { type ReactElement, useRef, useState } from 'react';
import { parseKeys, resolveMod } from '../../core/keys/names.js';
import { check } from '../../core/store/checks.js';
import { useParent } from '../../view/components/view-context.js';
import { listen } from '../../view/dom/listen.js';
import { useIsomorphicLayoutEffect } from '../../view/hooks/lifecycle.js';
import { useSheet } from '../../view/hooks/use-sheet.js';
import { themeName, useTheme } from '../../view/hooks/use-theme.js';
import { keepAboveKeyboard } from './keep-above-keyboard.js';
import { KEY_BAR_CSS } from './key-bar-css.js';
import { useHold } from './use-hold.js';

/** The props of `KeyBar`. */
export interface KeyBarProps {
  /**
   * The keys to show: key names, or objects with a key and your own label. `Ctrl` and `Alt` apply to the next
   * key that is pressed. @default ['Escape', 'Tab', 'Ctrl', 'Alt', 'ArrowLeft', 'ArrowDown', 'ArrowUp',
   * 'ArrowRight']
   */
  keys?: readonly (string | { key: string; label: string })[] | undefined;
  /** The bar's name, for screen readers. @default 'Keys' */
  label?: string | undefined;
  /** A CSS class for the bar. */
  className?: string | undefined;
}

const STICKY = ['Ctrl', 'Alt'];
const KEYS = ['Escape', 'Tab', 'Ctrl', 'Alt', 'ArrowLeft', 'ArrowDown', 'ArrowUp', 'ArrowRight'];
const REPEATS = /^(Arrow\w+|Page(Up|Down)|Backspace|Delete)$/;
const KEY_LABELS: Record<string, string> = {
  Escape: 'Esc',
  ArrowLeft: '←',
  ArrowDown: '↓',
  ArrowUp: '↑',
  ArrowRight: '→',
};

function withModifiers(key: string, held: readonly string[]): string {
  // Ignore a capital with Ctrl: the phone may have auto-capitalised it, and Ctrl-Shift keys are left to the
  // browser.
  const isCapital = /^\p{Lu}$/u.test(key) && !held.includes('Ctrl');
  return parseKeys([...held, ...(isCapital ? ['Shift'] : []), key].join('-'))[0]!;
}

/**
 * A row of buttons for the keys that a phone's keyboard lacks, such as Tab, Ctrl and the arrows. Put it
 * inside a `TermScreen` or a `ReadLineTextarea`. It never takes focus.
 *
 * @example
 * ```tsx
 * <TermScreen onLine={run}>
 *   <KeyBar keys={['Tab', 'Ctrl', 'ArrowUp', 'ArrowDown']} />
 * </TermScreen>
 * ```
 */
export function KeyBar({ keys = KEYS, label = 'Keys', className = '' }: KeyBarProps): ReactElement {
  check('keys', keys, ['a list', Array.isArray]);
  const { view, host } = useParent('KeyBar');
  const { port, owner } = view;
  const bar = useRef<HTMLSpanElement>(null);
  const [held, setHeld] = useState<readonly string[]>([]);
  const whileHeld = useHold();
  useSheet(bar, KEY_BAR_CSS);
  useTheme(() => bar.current, view.theme);
  useIsomorphicLayoutEffect(() => keepAboveKeyboard(bar.current!, host.current!.root), [host]);

  /** A phone's keyboard composes a whole word before it commits it, so commit the word now. */
  function finishWord() {
    owner.commitComposition?.();
  }

  useIsomorphicLayoutEffect(() => {
    if (!held.length) return undefined;
    port.send.sticky = (key) => {
      port.send.sticky = undefined;
      setHeld([]);
      return withModifiers(key, held);
    };
    const stop = listen(host.current!.input, { input: finishWord });
    return () => {
      port.send.sticky = undefined;
      stop();
    };
  }, [port, held]);

  function press(key: string) {
    finishWord();
    if (STICKY.includes(key))
      setHeld(held.includes(key) ? held.filter((other) => other !== key) : [...held, key]);
    else
      for (const stroke of parseKeys(resolveMod(key, owner.isMac)))
        host.current!.binding.act(() => port.send.key(stroke, owner));
  }

  return (
    <span
      ref={bar}
      role="toolbar"
      aria-label={label}
      translate="no"
      className={`termline termline-keys ${className}`.trim()}
      data-theme={themeName(view.theme)}
      onMouseDown={(event) => event.preventDefault()}
    >
      {keys.map((each, index) => {
        const { key, label: own } = typeof each === 'string' ? { key: each, label: undefined } : each;
        const isSticky = STICKY.includes(key);
        // An unknown key name throws now, and not only when the button is pressed.
        if (!isSticky) parseKeys(key);
        const act = () => press(key);
        return (
          <button
            key={index}
            type="button"
            tabIndex={-1}
            disabled={view.readOnly}
            aria-label={own ? undefined : key}
            aria-pressed={isSticky ? held.includes(key) : undefined}
            {...(REPEATS.test(key) && !view.readOnly ? whileHeld(act) : { onClick: act })}
          >
            {own ?? KEY_LABELS[key] ?? key}
          </button>
        );
      })}
    </span>
  );
}
