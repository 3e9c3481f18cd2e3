import { ReadLineTextarea, TerminalProvider, TermScreen } from 'react-termline';

export default function OneStore() {
  return (
    <TerminalProvider
      greeting="Type in either."
      onLine={(line, { terminal }) => terminal.println(`\x1b[36m${[...line].reverse().join('')}\x1b[m`)}
    >
      <div className="columns">
        <TermScreen rows={10} aria-label="Screen" />
        <ReadLineTextarea rows={10} aria-label="Textarea" theme="light" />
      </div>
    </TerminalProvider>
  );
}
