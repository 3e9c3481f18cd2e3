import { forwardRef } from 'react';
import { LINE_EDITOR } from './line-editor.js';
import { ScreenView, type TermScreenProps } from './ScreenView.js';

export type { TermScreenProps };

/**
 * A full terminal, with colours, links and scrollback, and a line editor at the cursor. Its rows are real DOM
 * text.
 *
 * @example
 * ```tsx
 * import 'react-termline/styles.css';
 *
 * const Console = () => (
 *   <TermScreen rows={12} prompt="$ " onLine={(line, { terminal }) => terminal.println(line)} />
 * );
 * ```
 */
export const TermScreen = /* @__PURE__ */ forwardRef<HTMLDivElement, TermScreenProps>(
  function TermScreen(props, ref) {
    return <ScreenView {...props} editor={LINE_EDITOR} ref={ref} />;
  },
);
