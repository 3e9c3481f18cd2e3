import { page, TerminalProvider, TermScreen, useProgram } from 'react-termline';
import 'react-termline/styles.css';

const squares = Array.from(
  { length: 60 },
  (_, at) => `${at + 1} squared is \x1b[33m${(at + 1) ** 2}\x1b[m`,
).join('\n');
const status = (text: string) => `\x1b[44;97m ${text} \x1b[m`;

function Reader() {
  useProgram(async (terminal) => {
    terminal.setStatus(status('Ready'));
    for (;;) {
      await terminal.gets('Press Enter to read. ');
      terminal.setStatus(status('Reading: squares'));
      const finished = await page(terminal, squares);
      terminal.setStatus(status(finished ? 'Read to the end' : 'Stopped early'));
    }
  });
  return <TermScreen rows={12} />;
}

export default function PagerAndStatus() {
  return (
    <TerminalProvider>
      <Reader />
    </TerminalProvider>
  );
}
