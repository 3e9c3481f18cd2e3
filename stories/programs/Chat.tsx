import { type ModelMessage, stepCountIs, streamText, type ToolApprovalResponse } from 'ai';
import { type ClipboardEvent, useEffect } from 'react';
import {
  Chips,
  type Completer,
  CompletionMenu,
  FindBar,
  insertChip,
  type Keymap,
  type LineContext,
  type LiveNode,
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
import { Answer, earlierMessages, forget, keep, load, PROMPT, show, showDiff } from './agent/conversation.js';
import { collapsePaste, userMessage } from './agent/pasting.js';
import { model } from './agent/scripted-model.js';
import { FILES, titleOf, tools } from './agent/tools.js';

/** Streams one response into the log. Returns the tool calls that wait for the user's approval. */
async function respond(messages: ModelMessage[], { terminal, signal }: LineContext) {
  const result = streamText({ model, tools, messages, stopWhen: stepCountIs(5), abortSignal: signal });
  let answer: { node: LiveNode; text: string } | undefined;
  function saveAnswer() {
    if (answer) keep({ kind: 'assistant', text: answer.text });
    answer = undefined;
  }
  // An interrupt saves the partial answer at once, because the next queued line starts right after it.
  signal.addEventListener('abort', saveAnswer);
  for await (const part of result.fullStream) {
    signal.throwIfAborted();
    if (part.type === 'text-delta') {
      answer ??= { node: liveNode(terminal, null, { rows: 'auto' }), text: '' };
      answer.text += part.text;
      answer.node.update(<Answer text={answer.text} />, { text: answer.text });
    } else if (part.type === 'text-end') saveAnswer();
    else if (part.type === 'tool-result') {
      const entry = { kind: 'tool', text: titleOf(part), result: String(part.output) } as const;
      keep(entry);
      show(terminal, entry);
    } else if (part.type === 'error') throw part.error;
  }
  messages.push(...(await result.response).messages);
  return (await result.content).filter((part) => part.type === 'tool-approval-request');
}

/** Asks whether a tool may run. For an edit, it first shows the diff. */
async function isApproved(terminal: Terminal, call: { toolName: string; input: unknown }) {
  if (call.toolName === 'writeFile') {
    const { path, text } = call.input as { path: string; text: string };
    showDiff(terminal, FILES[path] ?? '', text);
  }
  return (await select(terminal, `${titleOf(call)}?`, ['Yes', 'No'], { cancelValue: 'No' })) === 'Yes';
}

const COMMANDS: Record<string, { description: string; run(terminal: Terminal): void }> = {
  '/clear': {
    description: 'Forget the conversation',
    run(terminal) {
      forget();
      terminal.clear();
    },
  },
  '/files': {
    description: 'List the files',
    run: (terminal) => terminal.println(Object.keys(FILES).join('  ')),
  },
};

async function onLine(line: string, context: LineContext) {
  const { terminal, chips } = context;
  const command = COMMANDS[/^\/\w+/.exec(line)?.[0] ?? ''];
  if (command || !line.trim()) return command?.run(terminal);
  const spinner = progress(terminal, { label: 'Working', transient: true });
  const messages = [...earlierMessages(), await userMessage(line, chips)];
  const shown = chips.reduceRight(
    (text, { from, to, label }) => text.slice(0, from) + label + text.slice(to),
    line,
  );
  keep({ kind: 'user', text: line, shown });
  for (
    let requests = await respond(messages, context);
    requests.length;
    requests = await respond(messages, context)
  ) {
    const content: ToolApprovalResponse[] = [];
    for (const { approvalId, toolCall } of requests)
      content.push({
        type: 'tool-approval-response',
        approvalId,
        approved: await isApproved(terminal, toolCall),
      });
    messages.push({ role: 'tool', content });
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

  function pasteImages(event: ClipboardEvent) {
    for (const file of event.clipboardData.files) {
      if (!file.type.startsWith('image/')) continue;
      event.preventDefault();
      insertChip(terminal, { label: '[Image]', text: `(image: ${file.name})`, data: file });
    }
  }

  return (
    <TermScreen rows={20} softWrap placeholder="Ask about @parser.ts, or for the tests" onPaste={pasteImages}>
      <Chips collapsePaste={collapsePaste} />
      <FindBar />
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
