import { checkCommand } from '../editor/commands.js';
import { parseKeys } from '../keys/names.js';
import type { Router } from '../reads/router.js';
import { check, STRING } from './checks.js';
import type { Terminal, TerminalStore } from './types.js';

/** The terminal's methods that stand in for a person. They check their arguments. */
export function inputMethods(
  send: Router,
  history: { add(line: string): void },
  store: TerminalStore,
  composers: Iterable<() => void>,
) {
  function commit() {
    for (const each of composers) each();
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
    run(command) {
      checkCommand(command);
      commit();
      send.command(command);
    },
    setLocked: (locked) => store.setState({ locked: !!locked }),
    addHistory(line) {
      check('line', line, STRING);
      history.add(line);
    },
  } satisfies Partial<Terminal>;
}
