import { createCommands, type Terminal, TermScreen } from 'react-termline';
import { attach } from 'react-termline/tty';
import 'react-termline/styles.css';

/** Stands in for a remote program: it asks for the mouse, focus and bracketed pastes, and shows what it is sent. */
const showBytes = (terminal: Terminal) =>
  new Promise<void>((resolve) => {
    const detach = attach(terminal, {
      onData(data) {
        terminal.print(`${JSON.stringify(data)} `);
        if (data === '\x04') resolve(detach());
      },
    });
    terminal.print('\x1b[?1002;1006;1004;2004hType, click or paste. Ctrl-d returns.\r\n');
  });

const commands = createCommands({
  raw: { description: 'Hand the terminal to a program', run: (_, { terminal }) => showBytes(terminal) },
});

export default function Attach() {
  return <TermScreen {...commands} rows={10} greeting="Enter raw." />;
}
