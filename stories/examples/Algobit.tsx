import { ReadLine } from 'react-termline/algobit';
import 'react-termline/styles.css';

function start(parent: HTMLElement | null) {
  if (!parent) return;
  const shell = new ReadLine(60, 10);
  shell.textarea.className = 'termline termline-textarea';
  shell.gets = (line) => shell.print(`${line.toUpperCase()}\n$ `);
  shell.print('Type a word.\n$ ');
  parent.replaceChildren(shell.textarea);
}

export default function Algobit() {
  return <div ref={start} />;
}
