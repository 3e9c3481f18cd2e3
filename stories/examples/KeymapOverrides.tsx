import { type Keymap, TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const keymap: Keymap = {
  'Ctrl-u': 'kill-whole-line',
  'Ctrl-f': null, // back to the browser's Find
  'Ctrl-x d': (terminal) => terminal.insert(new Date().toDateString()),
  F2: (terminal) => {
    terminal.run('beginning-of-line');
    terminal.insert('sudo ');
    terminal.run('end-of-line');
  },
};

export default function KeymapOverrides() {
  return <TermScreen rows={8} keymap={keymap} greeting={'F2 adds sudo.\nCtrl-x d inserts the date.'} />;
}
