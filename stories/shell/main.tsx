import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { CommandMarks, FindBar, KeyBar, TerminalProvider, TermScreen, useProgram } from 'react-termline';
import { connect, type Framing } from 'react-termline/tty';
import 'react-termline/styles.css';

const NOTICES: Record<string, string> = { connecting: 'Connecting…', reconnecting: 'Reconnecting…' };
const isTouch = matchMedia('(pointer: coarse)').matches;

const framing: Framing<Uint8Array> = {
  input: (bytes) => bytes,
  resize: ({ cols, rows }) => `${cols} ${rows}`,
  ping: () => 'ping',
  output: (message) => message,
};

function Shell() {
  const [status, setStatus] = useState('connecting');
  useProgram(async (terminal) => {
    const open = () => new WebSocket(`ws://${location.host}/${location.search}`);
    for (;;) {
      // Each socket gets a new program. With tmux, that is a new client, which sets its modes again.
      await connect(terminal, open, {
        binary: true,
        framing,
        timeout: 10_000,
        resume: 'restart',
        onStatus: setStatus,
      });
      await terminal.gets('The shell has ended. Enter starts another. ');
    }
  });
  return (
    <>
      <TermScreen autoFocus>
        <CommandMarks />
        <FindBar />
        {isTouch && <KeyBar />}
      </TermScreen>
      <output data-status={status}>{NOTICES[status]}</output>
    </>
  );
}

// A phone's keyboard covers the page without resizing it, and a full-screen program needs to see its last row.
const root = document.getElementById('root')!;
visualViewport?.addEventListener('resize', () => {
  root.style.height = `${visualViewport!.height * visualViewport!.scale}px`;
});

createRoot(root).render(
  <TerminalProvider>
    <Shell />
  </TerminalProvider>,
);
