import { offsetAt, type Rows } from '../../screen/ranges.js';
import { linksIn, stretchFor } from './links.js';
import type { ScreenOptions, ScreenParts } from './painter.js';
import { spotOf } from './picture.js';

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
  const spot = spotOf(parts.rows, layout, [control, 0]);
  if (!spot) return;
  const stretch = stretchFor(layout, spot.row);
  const offset = stretch.starts[spot.row - stretch.first]! + offsetAt(layout.line(spot.row), spot.col);
  view.port.attempt(() =>
    linksIn(stretch, links)
      .find(({ to }) => to > offset)
      ?.activate?.(event),
  );
}
