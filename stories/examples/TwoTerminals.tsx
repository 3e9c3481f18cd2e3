import { useState } from 'react';
import { createTerminal, type LineContext, type Terminal, TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const sendTo =
  (other: Terminal) =>
  (line: string, { terminal }: LineContext) => {
    other.println(`\x1b[35m✉ ${line}\x1b[m`);
    terminal.println('\x1b[90msent\x1b[m');
  };

export default function TwoTerminals() {
  const [left] = useState(createTerminal);
  const [right] = useState(createTerminal);
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(260px, 1fr))', gap: 12 }}>
      <TermScreen terminal={left} rows={10} prompt="left> " onLine={sendTo(right)} aria-label="Left" />
      <TermScreen terminal={right} rows={10} prompt="right> " onLine={sendTo(left)} aria-label="Right" />
    </div>
  );
}
