import type { TerminalPort } from '../store/port.js';

/** What the parts of a view share. */
export interface View {
  port: TerminalPort;
  /** Identifies the view's keymaps to the terminal. */
  owner: object;
  /** The greeting, for a server to render: it is not printed until mount. */
  greeting: string;
  readOnly: boolean;
  autoFocus: boolean;
  optionAsAlt: boolean;
}
