import { TerminalProvider, TermScreen, useTerminalState, viKeymap } from 'react-termline';
import 'react-termline/styles.css';

function Mode() {
  const mode = useTerminalState(({ input }) => input?.mode);
  return <p>Mode: {mode}</p>;
}

export default function Vi() {
  return (
    <TerminalProvider keymap={viKeymap} onLine={() => {}} greeting="Escape goes to command mode.">
      <TermScreen rows={6} />
      <Mode />
    </TerminalProvider>
  );
}
