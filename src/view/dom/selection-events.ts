import type { View } from './view.js';

/**
 * Returns a function that calls a view's `onSelectionChange` when the selection has changed. Its argument describes the
 * selection, and is empty when there is none.
 */
export function createSelectionReporter(getView: () => View): (description: string) => void {
  let reported = '';
  return (description) => {
    if (description === reported) return;
    reported = description;
    // Use a microtask, because the view is in the middle of drawing, and the callback is likely to ask it for
    // the text.
    queueMicrotask(() => getView().port.attempt(() => getView().onSelectionChange?.(description !== '')));
  };
}

/** Describes the selection inside the line that is being edited. */
export function lineSelection({ port, isOutput }: View): string {
  const { input, buffer } = port.state;
  return isOutput || input?.anchor == null ? '' : `line ${input.anchor} ${buffer.cursor}`;
}
