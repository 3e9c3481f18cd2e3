import { TermScreen } from 'react-termline';

const balanced = (text: string) => text.split(/[[{]/).length <= text.split(/[\]}]/).length;

export default function MultiLine() {
  return (
    <TermScreen
      rows={10}
      prompt="json> "
      continuationPrompt="  ... "
      greeting="Open a bracket, then press Enter."
      multiline={balanced}
      onLine={(text, { terminal }) => terminal.println(`${Object.keys(JSON.parse(text)).length} items`)}
      onError={() => {}} // the message is on the screen already
    />
  );
}
