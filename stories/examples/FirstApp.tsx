import {
  ReadLineTextarea,
  TerminalProvider,
  TermScreen,
  useGets,
  useKeymap,
  usePrint,
  useTerminal,
} from 'react-termline';
import 'react-termline/styles.css';

function Buttons() {
  const terminal = useTerminal();
  const print = usePrint();
  const gets = useGets();
  useKeymap({ 'Mod-k': () => terminal.clear() }); // Cmd-k on a Mac, Ctrl-k elsewhere

  async function askName() {
    terminal.focus();
    // `foreground` asks in place of the usual prompt. Ctrl-c rejects the promise.
    const name = await gets('Your name? ', { foreground: true }).catch(() => null);
    if (name) print(`Hello, ${name}!\n`);
  }

  return (
    <p>
      <button type="button" onClick={() => print(`It is ${new Date().toLocaleTimeString()}.\n`)}>
        Print the time
      </button>{' '}
      <button type="button" onClick={askName}>
        Ask my name
      </button>
    </p>
  );
}

export default function FirstApp() {
  return (
    <TerminalProvider onLine={(line, { terminal }) => terminal.println(`You typed: ${line}`)}>
      <TermScreen variant="output" rows={8} />
      <ReadLineTextarea variant="line" style={{ width: '100%' }} />
      <Buttons />
    </TerminalProvider>
  );
}
