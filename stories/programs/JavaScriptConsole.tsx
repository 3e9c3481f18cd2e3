import Prism from 'prismjs';
import { useEffect, useRef } from 'react';
import {
  blockKeymap,
  type KeyHandler,
  type Keymap,
  type LineContext,
  type Terminal,
  TermScreen,
} from 'react-termline';
import { type Inspected, summaryOf } from './javascript/inspect.js';

const COLORS: Record<string, number> = {
  keyword: 35,
  string: 32,
  'template-string': 32,
  regex: 31,
  number: 33,
  boolean: 33,
  function: 34,
  comment: 90,
};
const PAIRS = ['()', '[]', '{}'];

const tokensOf = (text: string) => Prism.tokenize(text, Prism.languages.javascript!);

function highlight(text: string): string {
  let at = 0;
  const colored = tokensOf(text).map((token) => {
    at += token.length;
    const color = typeof token === 'string' ? undefined : COLORS[token.type];
    return `\x1b[${color ?? 39}m${text.slice(at - token.length, at)}`;
  });
  return colored.join('');
}

/** How many brackets are open, outside strings and comments. */
function depthOf(text: string): number {
  const signs = tokensOf(text).flatMap((token) =>
    typeof token !== 'string' && token.type === 'punctuation' ? token.content : [],
  );
  const count = (brackets: string) => signs.filter((sign) => brackets.includes(String(sign))).length;
  return Math.max(0, count('([{') - count(')]}'));
}

const indent = (before: string) => '  '.repeat(depthOf(before));

function around(terminal: Terminal): [before: string, after: string] {
  const { text, cursor } = terminal.store.getState().buffer;
  return [text.slice(0, cursor), text.slice(cursor)];
}

const isInPair = (terminal: Terminal) =>
  PAIRS.includes(around(terminal)[0].slice(-1) + around(terminal)[1].charAt(0));

const open =
  (pair: string): KeyHandler =>
  (terminal) => {
    if (terminal.store.getState().input?.searching || /^\w/.test(around(terminal)[1])) return false;
    terminal.insert(pair);
    return terminal.run('backward-char');
  };

/** A closing bracket that is there already is stepped over, even on the next line. */
const close: KeyHandler = (terminal, key) => {
  const [before, after] = around(terminal);
  const gap = /^\s*/.exec(after)![0].length;
  const kept = before.replace(/\n +$/, '');
  return after[gap] === key && terminal.setLine(kept + after, kept.length + gap + 1);
};

const keymap: Keymap = {
  ...blockKeymap,
  ...Object.fromEntries(
    PAIRS.flatMap((pair) => [
      [pair[0], open(pair)],
      [pair[1], close],
    ]),
  ),
  Backspace(terminal, key) {
    if (isInPair(terminal)) terminal.run('delete-char');
    return (blockKeymap.Backspace as KeyHandler)(terminal, key);
  },
  Enter(terminal) {
    const [before, after] = around(terminal);
    if (!depthOf(before) || !/^(\}|\n)/.test(after)) return false;
    const inner = `${before}\n${indent(before)}`;
    const outer = after[0] === '}' ? `\n${indent(`${before}}`)}` : '';
    return terminal.setLine(inner + outer + after, inner.length);
  },
};

function Inspector({ name, value }: { name?: string; value: Inspected }) {
  const head = (
    <>
      {name && `${name}: `}
      <span data-kind={value.kind}>{summaryOf(value)}</span>
    </>
  );
  if (!value.children) return <div className="inspector">{head}</div>;
  return (
    <details className="inspector">
      <summary>{head}</summary>
      {value.children.map(([key, child]) => (
        <Inspector key={key} name={key} value={child} />
      ))}
    </details>
  );
}

export default function JavaScriptConsole() {
  const worker = useRef<Worker>(undefined);
  function stop() {
    worker.current?.terminate();
    worker.current = undefined;
  }
  useEffect(() => stop, []);

  const run = (source: string, { terminal, signal }: LineContext) =>
    new Promise<void>((resolve) => {
      const show = (value: Inspected) =>
        terminal.printNode(<Inspector value={value} />, { rows: 'auto', text: summaryOf(value) });
      // Only this stops an endless loop. The variables go with the worker.
      signal.addEventListener('abort', stop);
      worker.current ??= new Worker(new URL('./javascript/worker.ts', import.meta.url), { type: 'module' });
      worker.current.onmessage = ({
        data,
      }: MessageEvent<{ logged?: Inspected[]; result?: Inspected; error?: string }>) => {
        if (data.logged) return data.logged.forEach(show);
        if (data.result) show(data.result);
        else terminal.println(`\x1b[31m${data.error}\x1b[m`);
        resolve();
      };
      worker.current.postMessage(source);
    });

  return (
    <TermScreen
      rows={16}
      continuationPrompt="… "
      indentOn="})]"
      multiline={(text) => !depthOf(text)}
      onLine={run}
      {...{ highlight, indent, keymap }}
    />
  );
}
