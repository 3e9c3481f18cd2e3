import { forwardRef } from 'react';
import { LINE_EDITOR } from './line-editor.js';
import { ScreenView, type TermScreenProps } from './ScreenView.js';

export type { TermScreenProps };

/** A terminal screen: styled rows as DOM text, with a line editor at the cursor. */
export const TermScreen = /* @__PURE__ */ forwardRef<HTMLDivElement, TermScreenProps>(
  function TermScreen(props, ref) {
    return <ScreenView {...props} editor={LINE_EDITOR} ref={ref} />;
  },
);
