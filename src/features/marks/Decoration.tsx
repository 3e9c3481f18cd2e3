import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import { check, oneOf } from '../../core/store/checks.js';
import { useScreen } from '../../view/components/screen-context.js';
import { useParent } from '../../view/components/view-context.js';
import { element } from '../../view/dom/element.js';
import { useIsomorphicLayoutEffect } from '../../view/hooks/lifecycle.js';
import { layerOf } from './decoration-layer.js';
import { followMarker, type Marker } from './marker.js';

/** The props of `Decoration`. */
export interface DecorationProps {
  /** The marker whose row is decorated, from `createMarker` or `watchCommands`. */
  marker: Marker;
  /** Which end of the row the children are drawn over. @default 'end' */
  side?: 'start' | 'end' | undefined;
  /** What to draw over the row. */
  children?: ReactNode;
}

/**
 * Draws its children over a marker's row, while that row is in view. Put it inside a `TermScreen` or a
 * `LogView`.
 *
 * @example
 * ```tsx
 * <TermScreen terminal={terminal}>
 *   <Decoration marker={marker}>
 *     <button onClick={retry}>Retry</button>
 *   </Decoration>
 * </TermScreen>
 * ```
 */
export function Decoration({ marker, side = 'end', children }: DecorationProps): ReactElement | null {
  check('side', side, oneOf('start', 'end'));
  const { host, extensions } = useScreen('<Decoration>');
  const { port } = useParent('Decoration').view;
  const place = useMemo(() => followMarker(port, marker), [port, marker]);
  const [shownIn, setShownIn] = useState<HTMLElement>();
  useIsomorphicLayoutEffect(() => {
    const { scroller } = host.current!;
    const box = element(scroller.ownerDocument, 'div', 'termline-decoration', {
      [side === 'end' ? 'right' : 'left']: '0',
    });
    setShownIn(undefined);
    return layerOf(extensions).add(
      { box, place, show: (isShown) => setShownIn(isShown ? box : undefined) },
      scroller,
    );
  }, [extensions, place, side]);
  return shownIn ? createPortal(children, shownIn) : null;
}
