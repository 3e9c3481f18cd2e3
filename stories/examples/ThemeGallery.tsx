import { TermScreen, type Theme } from 'react-termline';
import 'react-termline/styles.css';

/** Each takes the keys of xterm.js's `ITheme`, or of a Windows Terminal scheme. What it leaves out stays as it is. */
const THEMES: Theme[] = [
  {
    name: 'Dusk',
    background: '#221b33',
    foreground: '#e9e1f7',
    cursor: '#ff9ecf',
    red: '#ff8fa3',
    green: '#9de8b4',
    blue: '#9db8ff',
    magenta: '#ff9ecf',
  },
  {
    name: 'Paper',
    background: '#fbf6e9',
    foreground: '#3b352a',
    cursorColor: '#a3401b',
    red: '#a3261b',
    green: '#3c6b1f',
    blue: '#1f5687',
    purple: '#853a7c',
  },
  {
    name: 'Fjord',
    background: '#14262e',
    foreground: '#d3e6ea',
    cursor: '#7fdbca',
    red: '#f59a8f',
    green: '#7fdbca',
    blue: '#82c4f0',
    magenta: '#c9b1f2',
  },
  {
    name: 'Mint',
    background: '#ecf8f1',
    foreground: '#17352a',
    cursor: '#0d7550',
    red: '#b3243c',
    green: '#0d6e4b',
    blue: '#1558a8',
    yellow: '#755400',
  },
  {
    name: 'Ember',
    background: '#1f1410',
    foreground: '#f6d9b8',
    cursor: '#ff9f45',
    red: '#ff8266',
    green: '#c3d673',
    blue: '#e8b98a',
    magenta: '#ff9f45',
  },
  {
    name: 'Ink',
    background: 'black',
    foreground: 'white',
    cursor: 'yellow',
    selectionBackground: 'yellow',
    selectionForeground: 'black',
  },
];

const SAMPLE =
  '\x1b[34msrc/\x1b[m \x1b[35mlogo.png\x1b[m notes.txt\n\x1b[32m12 passed\x1b[m \x1b[33m2 skipped\x1b[m \x1b[31m1 failed\x1b[m';

export default function ThemeGallery() {
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(260px, 1fr))', gap: 12 }}>
      {THEMES.map((theme) => (
        <TermScreen
          key={theme.name}
          theme={theme}
          rows={5}
          aria-label={theme.name}
          greeting={`\x1b[1m${theme.name}\x1b[m\n${SAMPLE}`}
        />
      ))}
    </div>
  );
}
