import { mintKeymap, ReadLineTextarea, TerminalProvider, TermScreen, useProgram } from 'react-termline';
import 'react-termline/styles.css';

function Rename() {
  useProgram(async (terminal) => {
    for (let name = 'report.txt'; ; ) {
      const { text, key, reason } = await terminal.readLine('Rename: ', {
        initial: name,
        cursor: 'extension',
        multiline: false,
        exitKeys: ['Escape', 'PageUp', 'PageDown'],
      });
      if (reason === 'accept') name = text;
      terminal.println(`\x1b[90m${reason}, by ${key}\x1b[m`);
    }
  });
  return <ReadLineTextarea variant="line" cols={28} aria-label="New name" />;
}

export default function MintKeymap() {
  return (
    <TerminalProvider
      keymap={mintKeymap}
      greeting={'Up and Down move by word.\nCtrl-l recentres. Escape exits.'}
    >
      <div style={{ display: 'flex', flexDirection: 'column', gap: 12 }}>
        <Rename />
        <TermScreen rows={8} readOnly aria-label="Log" />
      </div>
    </TerminalProvider>
  );
}
