import { TerminalProvider, TermScreen, usePrint, useTerminal, useTerminalState } from 'react-termline';

function Toolbar() {
  const print = usePrint();
  const terminal = useTerminal();
  const entered = useTerminalState((state) => state.history.length);
  const ask = () => {
    terminal.run('kill-whole-line');
    terminal.insert('ask');
    terminal.press('Enter');
  };
  return (
    <div className="toolbar">
      <button type="button" onClick={() => print(`It is ${new Date().toLocaleTimeString()}.\n`)}>
        Print the time
      </button>
      <button type="button" onClick={ask}>
        Enter “ask”
      </button>
      <button type="button" onClick={terminal.clear}>
        Clear
      </button>
      <span>Lines entered: {entered}</span>
    </div>
  );
}

export default function Hooks() {
  return (
    <TerminalProvider
      onLine={async (line, { terminal }) => {
        const text = line === 'ask' ? await terminal.gets('What shall I count? ') : line;
        terminal.println(`${text?.length ?? 0} characters`);
      }}
    >
      <div className="stack">
        <Toolbar />
        <TermScreen rows={10} />
      </div>
    </TerminalProvider>
  );
}
