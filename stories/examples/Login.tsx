import { TerminalProvider, TermScreen, useProgram } from 'react-termline';
import 'react-termline/styles.css';

function Session() {
  useProgram(async (terminal) => {
    for (;;) {
      const name = await terminal.gets('login: ');
      if (name === null) continue; // Ctrl-d
      const password = await terminal.gets('password: ', { mask: '•' });
      if (password === null) continue;
      terminal.println(
        password === 'sesame' ? `\x1b[32mWelcome, ${name}.\x1b[m\n` : '\x1b[31mWrong password.\x1b[m\n',
      );
    }
  });
  return <TermScreen rows={10} />;
}

export default function Login() {
  return (
    <TerminalProvider greeting="The password is sesame.">
      <Session />
    </TerminalProvider>
  );
}
