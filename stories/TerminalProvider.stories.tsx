import type { Meta, StoryObj } from '@storybook/react-vite';
import { ReadLineTextarea, TerminalProvider, TermScreen } from 'react-termline';
import { sharedArgs, sharedArgTypes } from './controls.js';
import { typing } from './example.js';

export default {
  title: 'Components/TerminalProvider',
  component: TerminalProvider,
  tags: ['autodocs'],
  args: sharedArgs,
  argTypes: sharedArgTypes,
  render: (props) => (
    <TerminalProvider {...props}>
      <div className="columns">
        <TermScreen rows={8} />
        <ReadLineTextarea rows={8} />
      </div>
    </TerminalProvider>
  ),
} satisfies Meta<typeof TerminalProvider>;

/** Type in either view: they show one terminal. */
export const Playground: StoryObj = { play: typing('hello{Enter}', 'You typed: hello') };
