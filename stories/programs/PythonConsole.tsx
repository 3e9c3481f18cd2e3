import { useEffect, useState } from 'react';
import { blockKeymap, type Candidate, CompletionMenu, TermScreen } from 'react-termline';
import { startPython } from './python/interpreter.js';

const TOKEN =
  /("[^"]*"?|'[^']*'?)|\b(\d+)\b|\b(?:def|class|return|if|elif|else|for|while|in|import|from|pass|True|False|None)\b/g;
const highlight = (text: string) =>
  text.replace(
    TOKEN,
    (token, string, number) => `\x1b[${(string && 32) || (number && 33) || 35}m${token}\x1b[m`,
  );

function indent(before: string): string {
  const line = before.slice(before.lastIndexOf('\n') + 1);
  return /^ */.exec(line)![0] + (/:\s*$/.test(line) ? '    ' : '');
}

export default function PythonConsole() {
  const [python, setPython] = useState<ReturnType<typeof startPython>>();
  const [problem, setProblem] = useState('');
  useEffect(() => {
    if (!crossOriginIsolated) {
      setProblem(
        'Python needs shared memory for input() and Ctrl-c. Serve this page with Cross-Origin-Opener-Policy: same-origin and Cross-Origin-Embedder-Policy: require-corp.',
      );
      return undefined;
    }
    const started = startPython(new URL('pyodide/', document.baseURI).href);
    started.call('is_complete', '').then(
      () => setPython(started),
      (error) => setProblem(`Python could not start. ${error.message}`),
    );
    return started.stop;
  }, []);
  if (!python) return <p role="status">{problem || 'Loading Python…'}</p>;

  return (
    <TermScreen
      rows={18}
      prompt=">>> "
      continuationPrompt="... "
      greeting="Python, in a worker. An empty line ends a block."
      wrapWords
      keymap={blockKeymap}
      indent={indent}
      highlight={highlight}
      multiline={(text) => python.call<boolean>('is_complete', text)}
      complete={(word) => python.call<Candidate[]>('complete', word)}
      onLine={(source, { terminal, signal }) => python.run(source, terminal, signal)}
    >
      <CompletionMenu whileTyping />
    </TermScreen>
  );
}
