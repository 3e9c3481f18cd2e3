import { TermScreen } from 'react-termline';

export default function DropIn() {
  return (
    <TermScreen
      rows={10}
      prompt="$ "
      greeting="Welcome."
      onLine={async (line, { terminal }) => {
        const name = await terminal.gets('Who is asking? ');
        terminal.println(`${name} typed ${line}`);
      }}
    />
  );
}
