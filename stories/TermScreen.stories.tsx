import type { Meta, StoryObj } from '@storybook/react-vite';
import { TermScreen } from 'react-termline';
import { choice, sharedArgs, sharedArgTypes } from './controls.js';
import { typing } from './example.js';

export default {
  title: 'Components/TermScreen',
  component: TermScreen,
  tags: ['autodocs'],
  args: { ...sharedArgs, rows: 12 },
  argTypes: {
    ...sharedArgTypes,
    highlight: choice({
      none: undefined,
      numbers: (text: string) => text.replace(/\d+/g, '\x1b[33m$&\x1b[m'),
    }),
  },
} satisfies Meta<typeof TermScreen>;

/** Type a line, or change a control. */
export const Playground: StoryObj = { play: typing('hello{Enter}', 'You typed: hello') };
