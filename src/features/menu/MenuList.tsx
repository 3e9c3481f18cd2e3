import { type CSSProperties, useMemo, useRef, useState } from 'react';
import { textWidth } from '../../core/text/cells.js';
import { listen, stopAll } from '../../view/dom/listen.js';
import type { MenuTarget, MenuTheme } from '../../view/dom/menu-target.js';
import { isLight, resolveColor } from '../../view/dom/palette.js';
import { rootOf, styleOf, windowOf } from '../../view/dom/surroundings.js';
import { useIsomorphicLayoutEffect } from '../../view/hooks/lifecycle.js';
import { themeName, useTheme } from '../../view/hooks/use-theme.js';
import { matchedParts } from './matched-parts.js';
import { MENU_ROWS, type MenuContent } from './menu-model.js';
import { placeMenu } from './place-menu.js';

/** How many extra items are rendered above and below the visible items. */
const OVERSCAN = 4;
/** How many items are measured to choose the width. */
const MEASURED_ITEMS = 200;

interface Props {
  target: MenuTarget;
  theme: MenuTheme;
  id: string;
  label: string;
  className: string;
  offer: MenuContent;
  onTake(index: number): void;
}

const widthOf = ({ items }: MenuContent) =>
  Math.max(
    ...items
      .slice(0, MEASURED_ITEMS)
      .map(({ display, description }) => textWidth(description ? `${display}  ${description}` : display!)),
  );

/** The open menu: a popover at the cursor, which renders only the visible items. */
export function MenuList({ target, theme, id, label, className, offer, onTake }: Props) {
  const { items, current, word, from } = offer;
  const box = useRef<HTMLSpanElement>(null);
  const [top, setTop] = useState(0);
  const width = useMemo(() => widthOf(offer), [items]);
  const itemHeight = () => box.current!.scrollHeight / items.length || 1;
  useTheme(() => box.current, theme ?? 'auto');

  useIsomorphicLayoutEffect(() => {
    const menu = box.current!;
    const { element } = target;
    // jsdom has no popovers.
    Object.assign(menu, { popover: 'manual' }).showPopover?.();
    const { fontFamily, fontSize, color } = styleOf(theme ? element.closest('.termline')! : element);
    Object.assign(menu.style, { fontFamily, fontSize });
    // Light text means a dark page.
    if (!theme) menu.style.colorScheme = isLight(resolveColor(menu, color).slice(0, 3)) ? 'dark' : 'light';
    const place = () => {
      const caret = target.caretBox(Math.max(0, target.state().buffer.cursor - from));
      if (caret) placeMenu(menu, caret);
    };
    place();
    const window = windowOf(menu);
    const follow = (event: Event) => event.target !== menu && place();
    const stops = [...new Set([window, rootOf(menu), window.visualViewport])].map((each) =>
      listen(each, { scroll: follow, resize: follow }, { capture: true, passive: true }),
    );
    // Output can move the prompt, and is drawn in the next frame.
    stops.push(target.subscribe(() => window.requestAnimationFrame(() => menu.isConnected && place())));
    return stopAll(stops);
  }, [items, from]);

  useIsomorphicLayoutEffect(() => {
    const menu = box.current!;
    const [start, end] = [current, current + 1].map((index) => Math.max(0, index) * itemHeight());
    menu.scrollTop = Math.min(start!, Math.max(menu.scrollTop, end! - menu.clientHeight));
    setTop(Math.floor(menu.scrollTop / itemHeight()));
  }, [items, current]);

  const first = Math.max(0, top - OVERSCAN);
  const inView = items.slice(first, top + MENU_ROWS + OVERSCAN).map((_, at) => first + at);
  const drawn = current < 0 || inView.includes(current) ? inView : [...inView, current].sort((a, b) => a - b);
  return (
    <span
      ref={box}
      id={id}
      role="listbox"
      aria-label={label}
      tabIndex={-1}
      translate="no"
      className={`${theme ? 'termline' : 'termline-bare'} termline-menu ${className}`.trim()}
      data-theme={theme && themeName(theme)}
      style={{ '--_count': items.length, '--_width': width } as CSSProperties}
      onScroll={({ currentTarget }) => setTop(Math.floor(currentTarget.scrollTop / itemHeight()))}
      onMouseDown={(event) => event.preventDefault()}
    >
      <span role="presentation">
        {drawn.map((index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: focus and the keys stay with the line
          <span
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === current}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            style={{ '--_index': index } as CSSProperties}
            onClick={(event) => {
              // Otherwise a `<label>` around the view would send the view another click.
              event.preventDefault();
              onTake(index);
            }}
          >
            <span>
              {matchedParts(items[index]!.display!, word).map((part, at) =>
                at % 2 ? <mark key={at}>{part}</mark> : part,
              )}
            </span>
            {items[index]!.description && <span>{items[index]!.description}</span>}
          </span>
        ))}
      </span>
    </span>
  );
}
