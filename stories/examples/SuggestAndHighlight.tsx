import { TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const samples = ['select name from users where id = 42 limit 1', "insert into notes values ('hello')"];

function colorOf(token: string) {
  if (token.startsWith("'")) return 32;
  return /\d/.test(token) ? 33 : 35;
}

const highlight = (text: string) =>
  text.replace(
    /'[^']*'?|\b\d+\b|\b(?:select|from|where|limit|insert|into|values)\b/gi,
    (token) => `\x1b[${colorOf(token)}m${token}\x1b[m`,
  );

export default function SuggestAndHighlight() {
  return (
    <TermScreen
      rows={8}
      prompt="sql> "
      greeting="Right or End takes the suggestion."
      highlight={highlight}
      suggest={(text, history) => [...history, ...samples].find((line) => line.startsWith(text))}
    />
  );
}
