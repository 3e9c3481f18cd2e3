import type { Rows } from '../../../../core/screen/rows/row.js';
import type { ScreenOptions, ScreenParts } from '../draw/painter.js';
import { placeOfPoint } from '../selection/picture.js';
import { linksIn, stretchFor } from './links.js';

interface LinkHost {
  readonly parts: ScreenParts;
  readonly layout: Rows;
  readonly options: ScreenOptions;
}

/** Tells the app of a click on a link in the log or a status line, if `control` is one. */
export function activateLink(
  { parts, layout, options }: LinkHost,
  control: Element,
  event: MouseEvent,
): void {
  if (!control.matches('.termline-row a')) return;
  const { links, onLinkClick, view } = options;
  const address = control.getAttribute('data-address');
  if (address) {
    view.port.attempt(() => onLinkClick?.(address, event));
    return;
  }
  const place = placeOfPoint(parts.rows, [control, 0]);
  if (!place) return;
  const stretch = stretchFor(layout, layout.rowOf(place));
  const offset = place.offset - stretch.start.offset;
  view.port.attempt(() =>
    linksIn(stretch, links)
      .find(({ to }) => to > offset)
      ?.activate?.(event),
  );
}
