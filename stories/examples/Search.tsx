import { TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const HISTORY = ['git clone project', 'npm install', 'npm test', 'git commit -a', 'git push'];

export default function Search() {
  return (
    <TermScreen
      rows={8}
      defaultHistory={HISTORY}
      greeting={'Ctrl-r searches history.\nOr type git, then PageUp.'}
      onLine={(line, { terminal }) => terminal.println(`ran ${line}`)}
    />
  );
}
