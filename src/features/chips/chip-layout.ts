import type { Chip } from '../../core/reads/chip-support.js';
import { comparePlaces, type Place } from '../../core/screen/lines/place.js';
import type { LineSource } from '../../view/dom/notes.js';
import type { LayOutLine, Layout, LineDrawOptions } from '../../view/dom/screen/entry/layout.js';
import { FoldedLine } from './folded-line.js';

export interface ChipLayout extends Layout {
  /** The chip whose label is drawn at a place. */
  chipAt(place: Place): Chip | undefined;
}

/** Lays out the line with each chip's label in place of its text. The layout's offsets and copied text are the real ones. */
export function layOutWithChips(
  chips: readonly Chip[],
  source: LineSource,
  drawOptions: LineDrawOptions,
  layOut: LayOutLine,
): ChipLayout {
  const { state, options, draft, output, aside } = source;
  const { text, ranges, fold, unfold } = new FoldedLine(state.buffer.text, chips);
  const buffer = { text, cursor: fold(state.buffer.cursor), mark: null };
  const input = state.input && { ...state.input, anchor: state.input.anchor && fold(state.input.anchor) };
  const composing = drawOptions.composition?.range;
  const layout = layOut(
    { options, draft, output, aside, state: { ...state, buffer, input } },
    {
      ...drawOptions,
      composition: composing
        ? { text: drawOptions.composition!.text, range: [fold(composing[0]), fold(composing[1])] }
        : drawOptions.composition,
      roles: ranges.map(({ from, to }) => ({ from, to, role: 'chip' })),
    },
  );
  return {
    ...layout,
    chipAt(place) {
      const offset = layout.locate(place) ?? -1;
      return ranges.find(({ from, to }) => from <= offset && offset < to)?.chip;
    },
    locate(place, loose) {
      const offset = layout.locate(place, loose);
      return offset && unfold(offset);
    },
    text([from, to]) {
      const { lineStart, lineEnd } = layout;
      if (!lineStart || !lineEnd || comparePlaces(to, lineStart) <= 0 || comparePlaces(from, lineEnd) >= 0)
        return layout.text([from, to]);
      const startsBefore = comparePlaces(from, lineStart) < 0;
      const endsAfter = comparePlaces(to, lineEnd) > 0;
      const start = startsBefore ? 0 : unfold(layout.locate(from, true) ?? 0);
      const end = endsAfter ? undefined : unfold(layout.locate(to, true) ?? text.length);
      return (
        (startsBefore ? layout.text([from, lineStart]) : '') +
        state.buffer.text.slice(start, end) +
        (endsAfter ? layout.text([lineEnd, to]) : '')
      );
    },
  };
}
