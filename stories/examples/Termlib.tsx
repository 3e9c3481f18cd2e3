import { useEffect, useId } from 'react';
import { Terminal } from 'react-termline/termlib';
import 'react-termline/styles.css';

function start(termDiv: string) {
  const term = new Terminal({
    termDiv,
    cols: 44,
    rows: 12,
    closeOnESC: false,
    textColor: '#9be59b',
    mapANSI: true,
    greeting: '%+r Mirror %-r Type a \x1b[4mword\x1b[m.',
    handler() {
      this.newLine();
      this.type([...this.lineBuffer].reverse().join(''), 3 * 256);
      this.prompt();
    },
  });
  term.open();
}

export default function Termlib() {
  const id = useId();
  useEffect(() => {
    const timer = setTimeout(start, 0, id);
    return () => clearTimeout(timer);
  }, [id]);
  return <div id={id} />;
}
