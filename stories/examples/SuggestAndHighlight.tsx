import { TermScreen } from 'react-termline';

const samples = ['select name from users where id = 42 limit 1', "insert into notes values ('hello')"];

const highlight = (text: string) =>
  text.replace(
    /('[^']*'?)|\b(\d+)\b|\b(?:select|from|where|limit|insert|into|values)\b/gi,
    (token, string, number) => `\x1b[${string ? 32 : number ? 33 : 35}m${token}\x1b[m`,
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
