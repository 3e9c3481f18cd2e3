import { useState } from 'react';
import {
  TerminalProvider,
  TermScreen,
  useGets,
  useKeymap,
  useTerminal,
  useTerminalState,
} from 'react-termline';
import 'react-termline/styles.css';

/** Overrides a key for as long as this component is mounted. */
function DateKey() {
  useKeymap({ F2: (terminal) => terminal.insert(new Date().toDateString()) });
  return null;
}

function Toolbar() {
  const terminal = useTerminal();
  const gets = useGets();
  const lineCount = useTerminalState((state) => state.history.length);
  const [title, setTitle] = useState('Untitled');
  const [hasDateKey, setHasDateKey] = useState(true);

  async function rename() {
    terminal.focus();
    // Ctrl-d gives null, and Ctrl-c rejects. Both keep the old title.
    const answer = await gets('Title: ', { foreground: true, initial: title, history: false }).catch(
      () => null,
    );
    if (answer) setTitle(answer);
  }

  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 12, marginBottom: 12 }}>
      <strong style={{ overflowWrap: 'anywhere' }}>{title}</strong>
      <button type="button" onClick={rename}>
        Rename
      </button>
      <button type="button" onClick={() => terminal.submit('hello')}>
        Enter “hello”
      </button>
      <label>
        <input type="checkbox" checked={hasDateKey} onChange={() => setHasDateKey(!hasDateKey)} /> F2 inserts
        the date
      </label>
      {hasDateKey && <DateKey />}
      <span>Lines entered: {lineCount}</span>
    </div>
  );
}

export default function Hooks() {
  return (
    <TerminalProvider onLine={(line, { terminal }) => terminal.println(`You typed: ${line}`)}>
      <Toolbar />
      <TermScreen rows={10} />
    </TerminalProvider>
  );
}
