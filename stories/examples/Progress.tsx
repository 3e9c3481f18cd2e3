import { type LineContext, TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';

async function download(_: string, { terminal, signal }: LineContext) {
  for (let percent = 0; percent <= 100 && !signal.aborted; percent += 4) {
    const sign = percent < 100 ? SPINNER[(percent / 4) % SPINNER.length] : '✔';
    const bar = '█'.repeat(percent / 5).padEnd(20, '░');
    // A carriage return goes back to the start of the row, so each bar replaces the last.
    terminal.print(`\r\x1b[36m${sign} ${bar}\x1b[m ${percent}%${percent < 100 ? '' : '\n'}`);
    await new Promise((resolve) => setTimeout(resolve, 80));
  }
}

export default function Progress() {
  return (
    <TermScreen rows={8} whileBusy="edit" greeting="Press Enter, then go on typing." onLine={download} />
  );
}
