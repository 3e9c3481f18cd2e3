import { Box, type Key, Text, useApp, useInput } from 'ink';
import { useReducer } from 'react';
import { TermScreen } from 'react-termline';
import { runInk } from './ink/run-ink.js';
import 'react-termline/styles.css';

const TASKS = ['Write the code', 'Test it', 'Ship it'];

function afterKey(
  { current, done }: { current: number; done: boolean[] },
  { input, key }: { input: string; key: Key },
) {
  const step = Number(key.downArrow) - Number(key.upArrow);
  return {
    current: Math.max(0, Math.min(current + step, TASKS.length - 1)),
    done: done.map((isDone, index) => (input === ' ' && index === current ? !isDone : isDone)),
  };
}

/** An ordinary Ink app, which would run unchanged in Node. */
function Checklist() {
  const { exit } = useApp();
  // With a reducer, a key that comes right after another never sees the state from before it.
  const [{ current, done }, press] = useReducer(afterKey, { current: 0, done: TASKS.map(() => false) });
  useInput((input, key) => {
    press({ input, key });
    if (input === 'q' || key.escape) exit();
  });
  return (
    <Box borderStyle="round" flexDirection="column" paddingX={1}>
      {TASKS.map((task, index) => (
        <Text key={task} color={index === current ? 'cyan' : undefined}>
          {index === current ? '>' : ' '} [{done[index] ? 'x' : ' '}] {task}
        </Text>
      ))}
      <Text>
        {done.filter(Boolean).length} of {TASKS.length} done. Space ticks, q quits.
      </Text>
    </Box>
  );
}

export default function App() {
  return (
    <TermScreen
      rows={12}
      greeting="Press Enter to start the Ink app."
      onLine={(_line, { terminal, signal }) => runInk(terminal, <Checklist />, signal)}
    />
  );
}
