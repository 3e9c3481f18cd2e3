import { createRoot } from 'react-dom/client';
import { FindBar, TerminalProvider, TermScreen, useProgram } from 'react-termline';
import { connect } from 'react-termline/tty';
import 'react-termline/styles.css';

function Shell() {
  useProgram(async (terminal) => {
    for (;;) {
      const socket = new WebSocket(`ws://${location.host}/${location.search}`);
      await connect(terminal, socket, {
        binary: true,
        onResize: ({ cols, rows }) => socket.send(`${cols} ${rows}`),
      }).catch((error: Error) => terminal.println(error.message));
      await terminal.gets('The shell has ended. Enter starts another. ');
    }
  });
  return (
    <TermScreen autoFocus>
      <FindBar />
    </TermScreen>
  );
}

createRoot(document.getElementById('root')!).render(
  <TerminalProvider>
    <Shell />
  </TerminalProvider>,
);
