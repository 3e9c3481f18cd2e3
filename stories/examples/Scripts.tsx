import { TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const GREETINGS = {
  Arabic: 'مرحبا بالعالم',
  Hebrew: 'שלום עולם',
  Hindi: 'नमस्ते दुनिया',
  Tamil: 'வணக்கம் உலகம்',
  Thai: 'สวัสดีชาวโลก',
};
const table = Object.entries(GREETINGS).map(([name, text]) => `│ ${name.padEnd(7)}│ ${text}\x1b[29G│`);

export default function Scripts() {
  return <TermScreen rows={8} greeting={table.join('\n')} />;
}
