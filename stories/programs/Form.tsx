import { type ReadOptions, type Terminal, TerminalProvider, TermScreen, useProgram } from 'react-termline';
import 'react-termline/styles.css';

const LICENCES = ['MIT', 'Apache-2.0', 'BSD-3-Clause'];

/** Asks again until `problem` returns `false`. A wrong answer comes back for editing. */
async function ask(
  terminal: Terminal,
  question: string,
  problem: (answer: string) => string | false,
  options: ReadOptions = {},
) {
  for (let { initial } = options; ; ) {
    const answer =
      (await terminal.gets(`\x1b[36m?\x1b[m ${question}: `, { ...options, initial, history: false })) ?? '';
    const message = problem(answer);
    if (!message) return answer;
    terminal.println(`\x1b[31m  ${message}\x1b[m`);
    initial = answer;
  }
}

function Questions() {
  useProgram(async (terminal) => {
    for (;;) {
      const name = await ask(
        terminal,
        'Name',
        (text) => !/^[a-z][a-z\d-]*$/.test(text) && 'Use a-z, digits and hyphens.',
      );
      const port = await ask(
        terminal,
        'Port',
        (text) => !(/^\d+$/.test(text) && +text > 0 && +text < 65536) && 'Use 1 to 65535.',
        { initial: '3000', maxLength: 5 },
      );
      const licence = await ask(
        terminal,
        'Licence',
        (text) => !LICENCES.includes(text.trim()) && 'Press Tab for the choices.',
        { complete: () => LICENCES, completionSuffix: false },
      );
      terminal.print('\x1b[36m?\x1b[m Create it? (y/n) ');
      let key = '';
      while (key !== 'y' && key !== 'n') {
        key = (await terminal.getc()).toLowerCase();
        if (['ctrl-c', 'ctrl-d', 'escape'].includes(key)) key = 'n';
      }
      terminal.println(key);
      terminal.println(
        key === 'y' ? `\x1b[32m✔\x1b[m Created ${name}:${port}, ${licence.trim()}\n` : 'Cancelled.\n',
      );
    }
  });
  return <TermScreen rows={14} />;
}

export default function Form() {
  return (
    <TerminalProvider greeting="A new project">
      <Questions />
    </TerminalProvider>
  );
}
