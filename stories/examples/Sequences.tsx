import { useEffect, useState } from 'react';
import {
  type CommandEnd,
  Decoration,
  type LineContext,
  TerminalProvider,
  TermScreen,
  useTerminal,
  watchCommands,
  watchOsc,
} from 'react-termline';
import 'react-termline/styles.css';

/** Stands in for a program that reports its progress with OSC 9;4. */
async function copy(_: string, { terminal, signal }: LineContext) {
  for (let percent = 0; percent <= 100; percent += 10) {
    terminal.print(`\x1b]9;4;1;${percent}\x07`);
    await new Promise((resolve) => setTimeout(resolve, 60));
    if (signal.aborted) return; // Ctrl-c
  }
  terminal.println('Copied 12 files.');
}

function Console() {
  const terminal = useTerminal();
  const [percent, setPercent] = useState(0);
  const [commands, setCommands] = useState<CommandEnd[]>([]);
  useEffect(
    () =>
      watchOsc(terminal, 9, (text) => {
        const [kind, , value = 0] = text.split(';');
        if (kind === '4') setPercent(Number(value));
      }),
    [terminal],
  );
  useEffect(
    () => watchCommands(terminal, { onEnd: (command) => setCommands((all) => [...all, command]) }),
    [terminal],
  );
  return (
    <div style={{ display: 'flex', flexDirection: 'column', gap: 12 }}>
      <progress aria-label="Progress" max={100} value={percent} style={{ width: '100%' }} />
      <TermScreen rows={8}>
        {commands.map(({ prompt, duration }, at) => (
          <Decoration key={at} marker={prompt}>
            took {Math.round(duration)} ms
          </Decoration>
        ))}
      </TermScreen>
    </div>
  );
}

export default function Sequences() {
  return (
    <TerminalProvider prompt="$ " greeting="Press Enter to copy some files." onLine={copy}>
      <Console />
    </TerminalProvider>
  );
}
