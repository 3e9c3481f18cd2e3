import { TermScreen } from 'react-termline';
import 'react-termline/styles.css';

export default function HundredThousandLines() {
  return (
    <TermScreen
      rows={18}
      scrollback={100_100}
      greeting="Press Enter, then scroll."
      onLine={(_, { terminal }) => {
        const start = performance.now();
        for (let at = 1; at <= 100_000; at++) {
          terminal.println(`\x1b[32mGET\x1b[m /items/${at} \x1b[90m${at % 97} ms\x1b[m`);
        }
        terminal.println(`Printed 100,000 lines in ${Math.round(performance.now() - start)} ms.`);
      }}
    />
  );
}
