import { stripAnsi } from '../screen/spans.js';
import type { View } from './use-view.js';

/** What a server renders: the screen as plain text, or else the greeting, which is not printed until mount. */
export const textBeforeMount = ({ core, greeting }: View): string =>
  core.terminal.getScreen().join('\n').trimEnd() || stripAnsi(greeting);
