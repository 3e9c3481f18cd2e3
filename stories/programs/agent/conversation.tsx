// How the conversation is shown, and how it is kept through a reload.
import type { ModelMessage } from 'ai';
import Markdown from 'react-markdown';
import type { Terminal } from 'react-termline';
import './chat.css';

export type Entry =
  | { kind: 'user'; text: string; shown: string }
  | { kind: 'assistant'; text: string }
  | { kind: 'tool'; text: string; result: string };

export const PROMPT = '\x1b[36m❯\x1b[m ';
const KEY = 'agent-conversation';

export const load = (): Entry[] => JSON.parse(sessionStorage.getItem(KEY) ?? '[]');
export const keep = (entry: Entry) => sessionStorage.setItem(KEY, JSON.stringify([...load(), entry]));
export const forget = () => sessionStorage.removeItem(KEY);

/** What the model is told of the earlier turns. */
export const earlierMessages = (): ModelMessage[] =>
  load().flatMap(({ kind, text }) => (kind === 'tool' || !text ? [] : { role: kind, content: text }));

/** HTML in the text stays text. Images are left out, because one would fetch whatever address the model wrote. */
export const Answer = ({ text }: { text: string }) => (
  <div className="answer">
    <Markdown disallowedElements={['img']}>{text}</Markdown>
  </div>
);

export function show(terminal: Terminal, entry: Entry) {
  const { text } = entry;
  if (entry.kind === 'user') terminal.println(PROMPT + entry.shown);
  else if (entry.kind === 'assistant') terminal.printNode(<Answer text={text} />, { rows: 'auto', text });
  else {
    const call = (
      <details className="tool">
        <summary>{text}</summary>
        <pre>{entry.result}</pre>
      </details>
    );
    terminal.printNode(call, { rows: 'auto', text: `${text}\n${entry.result}` });
  }
}

/** Shows the change that the user is asked to approve. */
export function showDiff(terminal: Terminal, before: string, after: string) {
  const [removed, added] = [before.replace(/^/gm, '- '), after.replace(/^/gm, '+ ')];
  const diff = (
    <pre className="diff">
      <del>{removed}</del>
      <ins>{added}</ins>
    </pre>
  );
  terminal.printNode(diff, { rows: 'auto', text: `${removed}\n${added}` });
}
