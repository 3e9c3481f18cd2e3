import { ReadLineTextarea, TerminalProvider, TermScreen } from 'react-termline';
import 'react-termline/styles.css';

export default function OneStore() {
  return (
    <TerminalProvider
      greeting="Type in either."
      onLine={(line, { terminal }) => terminal.println(`\x1b[36m${[...line].reverse().join('')}\x1b[m`)}
    >
      <div style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(260px, 1fr))', gap: 12 }}>
        <TermScreen rows={10} aria-label="Screen" />
        <ReadLineTextarea rows={10} aria-label="Textarea" theme="light" style={{ width: '100%' }} />
      </div>
    </TerminalProvider>
  );
}
