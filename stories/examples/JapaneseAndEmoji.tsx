import { TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const menu = [
  '┌──────────┬────┬─────┐',
  '│ おにぎり │ 🍙 │ 150 │',
  '│ ﾗｰﾒﾝ     │ 🍜 │ 900 │',
  '│ 家族     │ 👨‍👩‍👧 │   3 │',
  '│ 日本     │ 🇯🇵 │  81 │',
  '└──────────┴────┴─────┘',
];

export default function JapaneseAndEmoji() {
  return (
    <TermScreen
      rows={12}
      lang="ja"
      prompt="入力> "
      greeting={menu.join('\n')}
      onLine={(line, { terminal }) =>
        terminal.println(`${[...new Intl.Segmenter().segment(line)].length} graphemes`)
      }
    />
  );
}
