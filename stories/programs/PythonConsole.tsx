import { useEffect, useState } from 'react';
import { blockKeymap, CompletionMenu, TermScreen } from 'react-termline';
import 'react-termline/styles.css';
import { startPython } from './python/interpreter.js';

const GREETING = 'Python, in a worker. An empty line ends a block.';
// To isolate a page, serve it with `Cross-Origin-Opener-Policy: same-origin` and `Cross-Origin-Embedder-Policy: require-corp`.
const LIMITS =
  'This page is not cross-origin isolated, so input() does not work, and Ctrl-c restarts Python.';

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
    let isMounted = true;
    // Serve the files of the pyodide package from this folder.
    const started = startPython(new URL('pyodide/', document.baseURI).href);
    started.isComplete('').then(
      () => setPython(started),
      (error) => isMounted && setProblem(`Python could not start. ${error.message}`),
    );
    return () => {
      isMounted = false;
      started.stop();
    };
  }, []);
  if (!python) return <p role="status">{problem || 'Loading Python…'}</p>;

  return (
    <TermScreen
      rows={18}
      prompt=">>> "
      continuationPrompt="... "
      greeting={crossOriginIsolated ? GREETING : `${GREETING}\n${LIMITS}`}
      wrapWords
      keymap={blockKeymap}
      indent={indent}
      highlight={highlight}
      multiline={python.isComplete}
      complete={python.complete}
      onLine={python.run}
    >
      <CompletionMenu whileTyping />
    </TermScreen>
  );
}
