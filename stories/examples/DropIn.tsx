import { TermScreen } from 'react-termline';
import 'react-termline/styles.css';

export default function DropIn() {
  return (
    <TermScreen
      rows={10}
      prompt="$ "
      greeting="Welcome."
      onLine={async (line, { terminal }) => {
        const name = await terminal.gets('Who is asking? ');
        if (name === null) return; // Ctrl-d
        terminal.println(`${name} typed ${line}`);
      }}
    />
  );
}
