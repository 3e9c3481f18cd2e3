import { useState } from 'react';
import { createTerminal, TermScreen } from 'react-termline';

function withHistory() {
  const terminal = createTerminal();
  for (const line of ['git clone project', 'npm install', 'npm test', 'git commit -a', 'git push'])
    terminal.addHistory(line);
  return terminal;
}

export default function Search() {
  const [terminal] = useState(withHistory);
  return (
    <TermScreen
      terminal={terminal}
      rows={8}
      greeting={'Ctrl-r searches history.\nOr type git, then PageUp.'}
      onLine={(line) => terminal.println(`ran ${line}`)}
    />
  );
}
