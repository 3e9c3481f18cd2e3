import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import { check, oneOf } from '../../core/store/checks.js';
import { useScreen } from '../../view/components/screen-context.js';
import { useParent } from '../../view/components/view-context.js';
import { element } from '../../view/dom/element.js';
import { useIsomorphicLayoutEffect } from '../../view/hooks/lifecycle.js';
import { layerOf } from './decoration-layer.js';
import { followMarker, type Marker } from './marker.js';

export interface DecorationProps {
  /** From `createMarker` or `watchCommands`. */
  marker: Marker;
  /** The edge of the row that it is drawn over. @default 'end' */
  side?: 'start' | 'end' | undefined;
  children?: ReactNode;
}

/** Draws its children over a marker's row, while that is in view. It is a child of a `TermScreen` or a `LogView`. */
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
