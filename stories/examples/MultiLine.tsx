import { TermScreen } from 'react-termline';
import 'react-termline/styles.css';

/** Whether every bracket is closed. Brackets inside strings do not count. */
function isComplete(text: string) {
  const code = text.replace(/"(?:\\.|[^"\\])*"/g, '');
  return code.split(/[[{]/).length <= code.split(/[\]}]/).length;
}

export default function MultiLine() {
  return (
    <TermScreen
      rows={10}
      prompt="json> "
      continuationPrompt="  ... "
      greeting="Open a bracket, then press Enter."
      multiline={isComplete}
      onLine={(text, { terminal }) => {
        if (text.trim()) terminal.println(`Valid: ${JSON.stringify(JSON.parse(text))}`);
      }}
      onError={() => {}} // the message is on the screen already
    />
  );
}
