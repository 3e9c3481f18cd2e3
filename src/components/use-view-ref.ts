import { type Ref, type RefObject, useImperativeHandle } from 'react';
import { focus } from '../dom/surroundings.js';
import type { View, ViewHandle } from '../dom/view.js';
import { rowOfLine } from '../screen/ranges.js';
import { check, integer } from '../store/checks.js';

interface Controls {
  readonly view: View;
  readonly input: HTMLTextAreaElement;
  /** Scrolls a row to the top. `Infinity` is the end of the log, and follows it. */
  showRow(id: number): void;
  selectAll(): void;
  selectedOutput(): string;
  clearSelection(): void;
}

const LINE = /* @__PURE__ */ integer(0, Number.MAX_SAFE_INTEGER);

/** Gives `ref` a handle on a view. It stays the same object when the view's host is made anew. */
export function useViewRef(ref: Ref<ViewHandle> | undefined, host: RefObject<Controls | null>): void {
  useImperativeHandle(
    ref,
    () => ({
      focus: () => focus(host.current!.input),
      scrollToTop: () => host.current!.showRow(host.current!.view.port.log.firstId),
      scrollToBottom: () => host.current!.showRow(Infinity),
      scrollToLine(line) {
        check('line', line, LINE);
        host.current!.showRow(rowOfLine(host.current!.view.port.log, line));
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
