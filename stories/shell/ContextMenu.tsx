import { type KeyboardEvent, useLayoutEffect, useRef } from 'react';
import { indexAfterKey } from './arrow-keys.js';

interface ContextMenuProps {
  /** Where the menu opens, in pixels from the window's top left corner */
  x: number;
  y: number;
  items: { label: string; disabled?: boolean; run(): void }[];
  onClose(): void;
  /** Gives the focus back. It is called before an item runs, and on Escape or Tab. */
  restoreFocus(): void;
}

/** A menu that takes the focus, and closes when it loses it. */
export function ContextMenu({ x, y, items, onClose, restoreFocus }: ContextMenuProps) {
  const ref = useRef<HTMLDivElement>(null);
  const focusItem = (index: number) => ref.current!.querySelectorAll('button')[index]!.focus();

  useLayoutEffect(() => {
    const menu = ref.current!;
    menu.style.left = `${Math.max(0, Math.min(x, innerWidth - menu.offsetWidth))}px`;
    menu.style.top = `${Math.max(0, Math.min(y, innerHeight - menu.offsetHeight))}px`;
    menu.querySelector<HTMLElement>('[aria-disabled=false]')?.focus();
  }, [x, y]);

  function onKeyDown(event: KeyboardEvent, index: number) {
    const target = indexAfterKey(event.key, index, items.length, 'column');
    if (target !== undefined) focusItem(target);
    else if (event.key === 'Escape' || event.key === 'Tab') restoreFocus();
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={ref}
      role="menu"
      aria-label="Terminal"
      className="context-menu"
      onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || onClose()}
      // Safari does not focus a clicked button, so the menu would lose the focus and close before the click.
      onMouseDown={(event) => event.preventDefault()}
      onContextMenu={(event) => event.preventDefault()}
    >
      {items.map(({ label, disabled = false, run }, index) => (
        <button
          key={label}
          type="button"
          role="menuitem"
          tabIndex={-1}
          aria-disabled={disabled}
          onKeyDown={(event) => onKeyDown(event, index)}
          onPointerMove={() => focusItem(index)}
          onClick={() => {
            if (disabled) return;
            restoreFocus();
            run();
          }}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
