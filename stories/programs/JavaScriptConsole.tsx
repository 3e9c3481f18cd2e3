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
import 'react-termline/styles.css';
import { type Inspected, summaryOf } from './javascript/inspect.js';
import './javascript/inspector.css';
import { depthOf, endsInText, isComplete } from './javascript/syntax.js';
import type { Output } from './javascript/worker.js';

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
const LEVEL_COLORS: Record<string, number> = { error: 31, warn: 33 };
const PAIRS = ['()', '[]', '{}'];

function highlight(text: string): string {
  let at = 0;
  const colored = Prism.tokenize(text, Prism.languages.javascript!).map((token) => {
    at += token.length;
    const color = typeof token === 'string' ? undefined : COLORS[token.type];
    return `\x1b[${color ?? 39}m${text.slice(at - token.length, at)}`;
  });
  return colored.join('');
}

const indent = (before: string) => '  '.repeat(depthOf(before));

function around(terminal: Terminal): [before: string, after: string] {
  const { text, cursor } = terminal.store.getState().buffer;
  return [text.slice(0, cursor), text.slice(cursor)];
}

function isInPair(terminal: Terminal) {
  const [before, after] = around(terminal);
  return PAIRS.includes(before.slice(-1) + after.charAt(0)) && !endsInText(before);
}

const open =
  (pair: string): KeyHandler =>
  (terminal) => {
    const [before, after] = around(terminal);
    if (terminal.store.getState().input?.searching || endsInText(before) || /^\w/.test(after)) return false;
    terminal.insert(pair);
    return terminal.run('backward-char');
  };

/** A closing bracket that is there already is stepped over, even on the next line. */
const close: KeyHandler = (terminal, key) => {
  const [before, after] = around(terminal);
  if (endsInText(before)) return false;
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
    if (endsInText(before) || !depthOf(before) || !/^(\}|\n)/.test(after)) return false;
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
      {value.omitted && <div className="inspector">… {value.omitted} more</div>}
    </details>
  );
}

function print(terminal: Terminal, { level, values }: Output) {
  const text = values.map(summaryOf).join(' ');
  if (values.some(({ children }) => children)) {
    const nodes = values.map((value, index) => <Inspector key={index} value={value} />);
    terminal.printNode(<div className={`level-${level}`}>{nodes}</div>, { rows: 'auto', text });
  } else terminal.println(`\x1b[${LEVEL_COLORS[level] ?? 39}m${text}\x1b[m`);
}

export default function JavaScriptConsole() {
  const worker = useRef<Worker>(undefined);
  function stop() {
    worker.current?.terminate();
    worker.current = undefined;
  }
  useEffect(() => stop, []);

  function run(source: string, { terminal, signal }: LineContext) {
    if (!source.trim()) return undefined;
    // Only ending the worker can stop an endless loop.
    function reset() {
      stop();
      terminal.println('\x1b[33mThe console was reset to stop that code. Your definitions are gone.\x1b[m');
    }
    signal.addEventListener('abort', reset);
    return new Promise<void>((resolve) => {
      worker.current ??= new Worker(new URL('./javascript/worker.ts', import.meta.url), { type: 'module' });
      worker.current.onmessage = ({ data }: MessageEvent<Output>) => {
        print(terminal, data);
        if (data.isLast) resolve();
      };
      worker.current.postMessage(source);
    }).finally(() => signal.removeEventListener('abort', reset));
  }

  return (
    <TermScreen
      rows={16}
      continuationPrompt="… "
      indentOn="})]"
      multiline={isComplete}
      onLine={run}
      {...{ highlight, indent, keymap }}
    />
  );
}
