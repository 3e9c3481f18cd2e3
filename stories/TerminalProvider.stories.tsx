import type { Meta, StoryObj } from '@storybook/react-vite';
import { ReadLineTextarea, TerminalProvider, TermScreen } from 'react-termline';
import { terminal, terminalArgs } from './playground/controls.js';
import { playground } from './playground/playground.js';
import { typing } from './support/typing.js';

export default {
  ...playground(terminal, terminalArgs, (props) => (
    <TerminalProvider {...props}>
      <TermScreen rows={8} aria-label="Screen" />
      <ReadLineTextarea rows={4} aria-label="Textarea" style={{ width: '100%', marginTop: 12 }} />
    </TerminalProvider>
  )),
  title: 'Components/TerminalProvider',
  component: TerminalProvider,
  tags: ['autodocs'],
} satisfies Meta;

/** Type in either view. Both show the same terminal. */
export const Playground: StoryObj = { play: typing('hello{Enter}', 'You typed: hello') };
