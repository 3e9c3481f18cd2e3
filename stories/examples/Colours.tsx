import { TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const sgr = (codes: string | number, text: string) => `\x1b[${codes}m${text}\x1b[m`;
const times = (count: number, draw: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => draw(at)).join('');
const rainbow = (at: number) =>
  [0, 2, 4].map((phase) => Math.round(190 + 65 * Math.sin(at / 5 + phase))).join(';');
const pixels = (at: number) => sgr(`38;2;${rainbow(at)};48;2;${rainbow(at + 2)}`, '▀');

const chart = [
  `${sgr(1, 'bold')} ${sgr(2, 'dim')} ${sgr(3, 'italic')} ${sgr(7, 'inverse')} ${sgr(9, 'strike')}`,
  `${sgr(4, 'underline')} ${sgr(21, 'double')} ${sgr('4:3;58;5;9', 'curly')}\nhttps://example.com`,
  '\n16 colours',
  times(16, (at) => sgr(`38;5;${at}`, 'Aa')),
  times(16, (at) => sgr(`48;5;${at}`, '  ')),
  '\n256 colours',
  times(6, (row) => `${times(36, (at) => sgr(`48;5;${16 + row * 36 + at}`, ' '))}\n`),
  'true colour',
  times(36, (at) => sgr(`48;2;${rainbow(at)}`, ' ')),
  '\ntwo pixels to a cell',
  times(3, (row) => `${times(36, (at) => pixels(at + row * 4))}\n`),
];

export default function Colours() {
  return (
    <TermScreen
      rows={27}
      greeting={chart.join('\n')}
      onLine={(line, { terminal }) =>
        terminal.println([...line].map((char, at) => sgr(`38;2;${rainbow(at * 3)}`, char)).join(''))
      }
    />
  );
}
