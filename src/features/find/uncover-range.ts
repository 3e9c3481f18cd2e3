import { scaleOf } from '../../view/dom/surroundings.js';

/** Reveals a range inside an element's `box`: opens the `<details>` around it, and scrolls its containers. */
export function uncoverRange(box: Element, range: Range): void {
  const first = range.startContainer.parentElement;
  for (let parent = first; parent && box.contains(parent); parent = parent.parentElement) {
    const isInSummary = !!first!.closest('summary')?.parentElement?.isSameNode(parent);
    if (parent.localName === 'details' && !isInSummary) (parent as HTMLDetailsElement).open = true;
    const [wanted, shown] = [range.getBoundingClientRect(), parent.getBoundingClientRect()];
    const [scaleX, scaleY] = scaleOf(parent);
    if (wanted.left < shown.left || wanted.right > shown.right)
      parent.scrollLeft += (wanted.left - shown.left - shown.width / 3) / scaleX;
    // Do not scroll the box itself: it is only too short until its new height has been measured.
    if (parent !== box && (wanted.top < shown.top || wanted.bottom > shown.bottom))
      parent.scrollTop += (wanted.top - shown.top - shown.height / 3) / scaleY;
  }
}
