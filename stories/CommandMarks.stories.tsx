import type { Meta, StoryObj } from '@storybook/react-vite';
import { CommandMarks, TermScreen } from 'react-termline';
import { choice, playground, text } from './playground/playground.js';
import { commands, statusWords } from './playground/values.js';
import { typing } from './support/typing.js';

const controls = {
  Labels: {
    statusLabel: choice({ default: undefined, 'exit codes': statusWords }, { hint: 'Point at a sign.' }),
    copyLabel: text('Copy the output', { hint: 'Point at a sign.' }),
    copiedLabel: text('Copied', { hint: 'Click a sign.' }),
  },
};

export default {
  ...playground(controls, {}, (props) => (
    <TermScreen rows={12} prompt="$ " {...commands}>
      <CommandMarks {...props} />
    </TermScreen>
  )),
  title: 'Components/CommandMarks',
  component: CommandMarks,
  tags: ['autodocs'],
} satisfies Meta;

/** Click a sign to copy that command's output. Ctrl-Up and Ctrl-Down jump between commands. */
export const Playground: StoryObj = {
  play: typing('stats{Enter}stauts{Enter}status{Enter}start{Enter}', '$ start'),
};
