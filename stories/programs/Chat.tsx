import { useEffect } from 'react';
import Markdown from 'react-markdown';
import {
  type Completer,
  CompletionMenu,
  type Keymap,
  type LineContext,
  liveNode,
  progress,
  select,
  type Terminal,
  TerminalProvider,
  TermScreen,
  useProgram,
  useTerminal,
  useTerminalState,
} from 'react-termline';
import 'react-termline/styles.css';
import './agent/chat.css';
import { FILES, pause, reply, type Step } from './agent/scripted-model.js';

type Entry = { kind: 'you' | 'answer'; text: string } | { kind: 'tool'; text: string; result: string };

const PROMPT = '\x1b[36m❯\x1b[m ';
const KEY = 'agent-conversation';
const load = (): Entry[] => JSON.parse(sessionStorage.getItem(KEY) ?? '[]');
const keep = (entry: Entry) => sessionStorage.setItem(KEY, JSON.stringify([...load(), entry]));

/** HTML in the text stays text. An image would fetch whatever address the model wrote. */
const Answer = ({ text }: { text: string }) => (
  <div className="answer">
    <Markdown disallowedElements={['img']}>{text}</Markdown>
  </div>
);

function show(terminal: Terminal, entry: Entry) {
  const { text } = entry;
  if (entry.kind === 'you') terminal.println(PROMPT + text);
  else if (entry.kind !== 'tool') terminal.printNode(<Answer text={text} />, { rows: 'auto', text });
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

async function stream(tokens: AsyncIterable<string>, { terminal, signal }: LineContext) {
  const node = liveNode(terminal, null, { rows: 'auto' });
  let text = '';
  // An interrupt saves the partial answer at once, because the next queued line starts right after it.
  const save = () => keep({ kind: 'answer', text });
  signal.addEventListener('abort', save);
  for await (const token of tokens) {
    text += token;
    node.update(<Answer text={text} />, { text });
  }
  signal.removeEventListener('abort', save);
  save();
}

/** Returns whether the tool has run. */
async function callTool(
  { call, needsPermission, result }: Step & { kind: 'tool' },
  { terminal, signal }: LineContext,
) {
  if (needsPermission && (await select(terminal, `${call}?`, ['Yes', 'No'], { cancelValue: 'No' })) === 'No')
    return false;
  await pause(300, signal);
  const entry: Entry = { kind: 'tool', text: call, result };
  keep(entry);
  show(terminal, entry);
  return true;
}

const COMMANDS: Record<string, { description: string; run(terminal: Terminal): void }> = {
  '/clear': {
    description: 'Forget the conversation',
    run(terminal) {
      sessionStorage.removeItem(KEY);
      terminal.clear();
    },
  },
  '/files': {
    description: 'List the files',
    run: (terminal) => terminal.println(Object.keys(FILES).join('  ')),
  },
};

async function onLine(line: string, context: LineContext) {
  const { terminal, signal } = context;
  const command = COMMANDS[/^\/\w+/.exec(line)?.[0] ?? ''];
  if (command || !line.trim()) return command?.run(terminal);
  keep({ kind: 'you', text: line });
  const spinner = progress(terminal, { label: 'Working', transient: true });
  const steps = reply(line, signal);
  for (let step = await steps.next(); !step.done; ) {
    const { value } = step;
    step = await steps.next(
      !!(await (value.kind === 'text' ? stream(value.tokens, context) : callTool(value, context))),
    );
  }
  spinner.done();
}

const complete: Completer = (word, { cursor }) => {
  if (word.startsWith('@')) return Object.keys(FILES).map((name) => `@${name}`);
  const isFirst = word.startsWith('/') && word.length === cursor;
  return isFirst ? Object.entries(COMMANDS).map(([text, { description }]) => ({ text, description })) : [];
};

const keymap: Keymap = { Escape: (terminal) => terminal.store.getState().busy && terminal.run('interrupt') };

function Console() {
  const terminal = useTerminal();
  const busy = useTerminalState((state) => state.busy);
  const waiting = useTerminalState((state) => state.queued.length);
  useProgram(() => load().forEach((entry) => void show(terminal, entry)));
  useEffect(() => {
    const hint = busy ? 'Escape interrupts' : '/ for commands, @ for files';
    terminal.setStatus(`\x1b[90m${hint}${waiting ? ` · ${waiting} waiting, Up edits` : ''}`);
  }, [terminal, busy, waiting]);
  return (
    <TermScreen rows={20} placeholder="Ask about @parser.ts, or for the tests">
      <CompletionMenu whileTyping autoSelect />
    </TermScreen>
  );
}

export default function Chat() {
  return (
    <TerminalProvider whileBusy="edit" wrapWords prompt={PROMPT} {...{ onLine, complete, keymap }}>
      <Console />
    </TerminalProvider>
  );
}
