import { Activity, useState } from 'react';
import { createTerminal, TermScreen } from 'react-termline';
import 'react-termline/styles.css';

function createLog() {
  const terminal = createTerminal({ onLine: (line) => terminal.println(`got\t${line}`) });
  for (let at = 1; at <= 500; at++) terminal.println(`${at}\tsrc/app/view-${at}.tsx`);
  terminal.println('Scroll, select or type. Then hide it, or mount it again.');
  return terminal;
}

export default function AnyPage() {
  const [terminal] = useState(createLog);
  const [hidden, setHidden] = useState(false);
  const [mounts, setMounts] = useState(0);
  return (
    <div style={{ display: 'flex', flexDirection: 'column', gap: 8, height: 300 }}>
      <div>
        <button type="button" onClick={() => setHidden(!hidden)}>
          {hidden ? 'Show' : 'Hide'}
        </button>{' '}
        <button type="button" onClick={() => setMounts(mounts + 1)}>
          Mount again
        </button>
      </div>
      <Activity mode={hidden ? 'hidden' : 'visible'}>
        <TermScreen key={mounts} terminal={terminal} style={{ flex: 1 }} />
      </Activity>
    </div>
  );
}
