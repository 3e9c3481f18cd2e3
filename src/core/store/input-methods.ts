import { checkCommand } from '../editor/commands.js';
import { setText } from '../editor/set-text.js';
import { parseKeys } from '../keys/names.js';
import type { InputSource } from '../reads/input-source.js';
import type { Router } from '../reads/router.js';
import { MAX_LINE } from '../reads/type-ahead.js';
import { clean } from '../text/strings.js';
import { check, integer, STRING } from './checks.js';
import type { Terminal, TerminalStore } from './types.js';

/** The terminal's methods that simulate user input. They validate their arguments. */
export function inputMethods(
  send: Router,
  history: { add(line: string): void },
  store: TerminalStore,
  settings: { readonly owners: readonly InputSource[] },
) {
  function commit() {
    for (const owner of settings.owners) owner.commitComposition?.();
  }
  return {
    press(...keys) {
      const strokes = keys.flatMap(parseKeys);
      commit();
      for (const key of strokes) send.key(key);
    },
    insert(text) {
      check('text', text, STRING);
      commit();
      send.text(text);
    },
    setLine(text, cursor) {
      check('text', text, STRING);
      if (cursor !== undefined) check('cursor', cursor, integer(0, MAX_LINE));
      commit();
      const place = cursor === undefined ? undefined : clean(text.slice(0, cursor)).length;
      send.edit((state) => setText(state, clean(text), place));
    },
    run(command) {
      checkCommand(command);
      commit();
      send.command(command);
    },
    focus() {
      const lastFocusedFirst = [...settings.owners].sort((a, b) => (b.focusedAt ?? -1) - (a.focusedAt ?? -1));
      for (const view of lastFocusedFirst) if (view.focus?.()) return;
    },
    setLocked: (locked) => store.setState({ locked: !!locked }),
    addHistory(line) {
      check('line', line, STRING);
      history.add(line);
    },
  } satisfies Partial<Terminal>;
}
