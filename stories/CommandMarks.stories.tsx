import type { Meta, StoryObj } from '@storybook/react-vite';
import { CommandMarks, createCommands, TermScreen } from 'react-termline';
import { typing } from './example.js';

const commands = createCommands({
  test: {
    description: 'Print a long report',
    run: () => Array.from({ length: 30 }, (_, at) => `case ${at + 1} passed`).join('\n'),
  },
  build: { description: 'Succeed', run: () => 'Built in 0.4 s.' },
  serve: { description: 'Run until Ctrl-c', run: () => new Promise(() => {}) },
});

export default {
  title: 'Components/CommandMarks',
  component: CommandMarks,
  tags: ['autodocs'],
  render: (props) => (
    <TermScreen rows={12} prompt="$ " {...commands}>
      <CommandMarks {...props} />
    </TermScreen>
  ),
} satisfies Meta<typeof CommandMarks>;

/** Click a sign to copy that command's output. Ctrl-Up and Ctrl-Down jump between commands. */
export const Playground: StoryObj = {
  play: typing('test{Enter}biuld{Enter}build{Enter}serve{Enter}', '$ serve'),
};
