import { type Ref, type RefObject, useImperativeHandle } from 'react';
import type { Place } from '../../core/screen/lines/place.js';
import { END } from '../../core/screen/lines/place.js';
import { startOfTextLine } from '../../core/screen/lines/read-lines.js';
import { check, integer } from '../../core/store/checks.js';
import { focus } from '../dom/surroundings.js';
import type { View, ViewHandle } from '../dom/view.js';

interface Controls {
  readonly view: View;
  readonly input: HTMLTextAreaElement;
  /** Scrolls a place to the top. With `END`, the view follows new output. */
  showPlace(place: Place): void;
  selectAll(): void;
  selectedOutput(): string;
  clearSelection(): void;
}

const LINE = /* @__PURE__ */ integer(0, Number.MAX_SAFE_INTEGER);

/** Sets `ref` to a `ViewHandle`. The handle stays the same object when the view's host is recreated. */
export function useViewRef(ref: Ref<ViewHandle> | undefined, host: RefObject<Controls | null>): void {
  useImperativeHandle(
    ref,
    () => ({
      focus: () => focus(host.current!.input),
      scrollToTop: () => host.current!.showPlace(host.current!.view.log.start),
      scrollToBottom: () => host.current!.showPlace(END),
      scrollToLine(line) {
        check('line', line, LINE);
        host.current!.showPlace(startOfTextLine(host.current!.view.log, line));
      },
      selectAll: () => host.current!.selectAll(),
      getSelection() {
        const output = host.current!.selectedOutput();
        const { buffer, input } = host.current!.view.port.state;
        return output || buffer.text.substring(input?.anchor ?? buffer.cursor, buffer.cursor);
      },
      clearSelection() {
        const { line, state } = host.current!.view.port;
        if (state.input?.anchor != null) line?.select(state.buffer.cursor, state.buffer.cursor);
        host.current!.clearSelection();
      },
    }),
    [host],
  );
}
