import { useEffect, useState } from 'react';
import { createTerminal, TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const PROMPT = '\x1b[32m$\x1b[m ';
const SCRIPT = [
  ['npm install react-termline', 'added 3 packages'],
  ['npm test', '\x1b[32m✔\x1b[m 12 tests passed'],
] as const;

/** Each step waits for some milliseconds, and then prints. The first one clears the screen. */
const STEPS = [
  { wait: 3000, text: `\x1bc${PROMPT}` },
  ...SCRIPT.flatMap(([command, output]) => [
    ...[...command].map((letter, at) => ({ wait: at ? 45 : 600, text: letter })),
    { wait: 400, text: `\n${output}\n${PROMPT}` },
  ]),
];

export default function LoopingDemo() {
  // It starts with the finished demo, which is what a server renders and what stays under reduced motion.
  const [terminal] = useState(() => {
    const created = createTerminal();
    for (const { text } of STEPS) created.print(text);
    return created;
  });
  const [next, setNext] = useState(0);
  const [isPlaying, setPlaying] = useState(false);
  useEffect(() => setPlaying(!matchMedia('(prefers-reduced-motion: reduce)').matches), []);

  useEffect(() => {
    if (!isPlaying) return;
    const { wait, text } = STEPS[next]!;
    const timer = setTimeout(() => {
      terminal.print(text);
      setNext((next + 1) % STEPS.length);
    }, wait);
    return () => clearTimeout(timer);
  }, [terminal, isPlaying, next]);

  return (
    <>
      <TermScreen terminal={terminal} rows={6} readOnly showCursor announce={false} aria-label="Demo" />
      <p>
        <button type="button" onClick={() => setPlaying(!isPlaying)}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
      </p>
    </>
  );
}
