import { type LineContext, progress, TerminalProvider, TermScreen, useTerminal } from 'react-termline';

const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Stands in for a model's stream, whose pieces end anywhere in a word. */
async function* reply(question: string) {
  const text = `You asked "${question}". This answer arrives a few letters at a time, yet its rows break between words, and do so again when the window is resized. Ctrl-c stops it.`;
  for (const piece of text.match(/.{1,4}/gsu) ?? []) {
    await pause(20);
    yield piece;
  }
}

async function answer(question: string, { terminal, signal }: LineContext) {
  const thinking = progress(terminal, { label: 'Thinking' });
  await pause(500);
  thinking.done('');
  for await (const piece of reply(question)) {
    if (signal.aborted) return;
    terminal.print(piece);
  }
  terminal.println('\n');
}

/** A button runs its line without touching what is being typed. */
function Suggestions() {
  const terminal = useTerminal();
  return (
    <p style={{ display: 'flex', gap: 8 }}>
      {['What is this?', 'Tell me more'].map((question) => (
        <button key={question} type="button" onClick={() => terminal.submit(question)}>
          {question}
        </button>
      ))}
    </p>
  );
}

export default function Chat() {
  return (
    <TerminalProvider wrapWords prompt={'\x1b[36myou\x1b[m '} onLine={answer}>
      <TermScreen rows={14} />
      <Suggestions />
    </TerminalProvider>
  );
}
