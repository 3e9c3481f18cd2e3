import { Box, Text, useApp, useInput } from 'ink';
import { useState } from 'react';
import { TermScreen } from 'react-termline';
import { runInk } from './ink/run-ink.js';
import 'react-termline/styles.css';

const TASKS = ['Write the code', 'Test it', 'Ship it'];

/** An ordinary Ink app, which would run unchanged in Node. */
function Checklist() {
  const { exit } = useApp();
  const [current, setCurrent] = useState(0);
  const [done, setDone] = useState(TASKS.map(() => false));
  useInput((input, key) => {
    if (key.upArrow) setCurrent((index) => Math.max(index - 1, 0));
    if (key.downArrow) setCurrent((index) => Math.min(index + 1, TASKS.length - 1));
    if (input === ' ') setDone(done.map((isDone, index) => (index === current ? !isDone : isDone)));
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
