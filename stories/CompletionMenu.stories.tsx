import type { Meta, StoryObj } from '@storybook/react-vite';
import { CompletionMenu, createCommands, TermScreen } from 'react-termline';
import { typing } from './example.js';

const commands = createCommands({
  start: { description: 'Start the server', run: () => 'Started.' },
  status: { description: 'Show what is running', run: () => 'All is well.' },
  stop: { description: 'Stop the server', run: () => 'Stopped.' },
});

export default {
  title: 'Components/CompletionMenu',
  component: CompletionMenu,
  tags: ['autodocs'],
  args: { whileTyping: true },
  render: (props) => (
    <TermScreen rows={9} {...commands}>
      <CompletionMenu {...props} />
    </TermScreen>
  ),
} satisfies Meta<typeof CompletionMenu>;

/** Type a letter or press Tab, then move with the arrows. */
export const Playground: StoryObj = { play: typing('st', 'Show what is running') };
