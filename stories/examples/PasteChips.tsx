import { Chips, TermScreen } from 'react-termline';
import 'react-termline/styles.css';

function collapsePaste(text: string) {
  const lines = text.split('\n').length;
  return lines > 3 ? `[Pasted ${lines} lines]` : undefined;
}

export default function PasteChips() {
  return (
    <TermScreen
      rows={8}
      softWrap
      placeholder="Write a long sentence, or paste four lines or more"
      onLine={(line, { terminal, chips }) =>
        terminal.println(`Got ${line.length} characters and ${chips.length} chip(s).`)
      }
    >
      <Chips collapsePaste={collapsePaste} />
    </TermScreen>
  );
}
