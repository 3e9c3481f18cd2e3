import type { Rows } from '../../../../core/screen/rows/row.js';
import { listen } from '../../listen.js';
import type { ScreenOptions, ScreenParts } from '../draw/painter.js';
import { placeOfPoint } from '../selection/dom-selection.js';
import { linkSliceFor, linksIn } from './links.js';

interface LinkHost {
  readonly parts: ScreenParts;
  readonly layout: Rows;
  readonly options: ScreenOptions;
}

/** Calls the app's handler if `control` is a link in the log or in a status line. */
export function activateLink(
  { parts, layout, options }: LinkHost,
  control: Element,
  event: MouseEvent,
): void {
  if (!control.matches('.termline-row a')) return;
  const { onLinkClick, view } = options;
  const address = control.getAttribute('data-address');
  if (address) {
    view.port.attempt(() => onLinkClick?.(address, event));
    return;
  }
  view.port.attempt(() => ruleLinkAt({ parts, layout, options }, control)?.link.activate?.(event));
}

/** The link that one of the app's rules created at an anchor, with its text and a key for its position. */
function ruleLinkAt({ parts, layout, options }: LinkHost, anchor: Element) {
  const place = placeOfPoint(parts.rows, [anchor, 0]);
  if (!place) return undefined;
  const lineSlice = linkSliceFor(layout, layout.rowOf(place));
  const offset = place.offset - lineSlice.start.offset;
  const link = linksIn(lineSlice, options.links).find(({ to }) => to > offset);
  return link && { link, text: lineSlice.text.slice(link.from, link.to), key: `${place.line} ${link.from}` };
}

/** Calls `onLinkHover` when the pointer enters or leaves a link. Returns a function that stops. */
export function watchLinkHover(host: LinkHost): () => void {
  let hovered: string | undefined;
  function linkAt(target: Element | null) {
    const anchor = target?.closest('.termline-row a');
    const address = anchor?.getAttribute('data-address');
    // A link that wraps, or changes colour, is several anchors.
    if (address) return { text: address, key: address };
    return anchor ? ruleLinkAt(host, anchor) : undefined;
  }
  function moveTo(target: Element | null, event: MouseEvent) {
    const { onLinkHover, view } = host.options;
    const link = onLinkHover && view.port.attempt(() => linkAt(target));
    if (link?.key === hovered) return;
    if (hovered !== undefined) view.port.attempt(() => onLinkHover?.(null, event));
    hovered = link?.key;
    if (link) view.port.attempt(() => onLinkHover?.(link.text, event));
  }
  return listen(host.parts.root, {
    mouseover: (event) => moveTo(event.target as Element, event as MouseEvent),
    mouseleave: (event) => moveTo(null, event as MouseEvent),
  });
}
