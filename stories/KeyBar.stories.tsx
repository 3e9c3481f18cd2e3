import type { Meta, StoryObj } from '@storybook/react-vite';
import { KeyBar, TermScreen } from 'react-termline';
import { choice, sharedArgs } from './controls.js';
import { typing } from './example.js';

export default {
  title: 'Components/KeyBar',
  component: KeyBar,
  tags: ['autodocs'],
  args: {},
  argTypes: {
    keys: choice({ default: undefined, shell: ['Tab', { key: 'Ctrl-c', label: '^C' }, '|', '~', 'ArrowUp'] }),
  },
  render: (props) => (
    <TermScreen rows={6} {...sharedArgs}>
      <KeyBar {...props} />
    </TermScreen>
  ),
} satisfies Meta<typeof KeyBar>;

/** Type a few words, tap Ctrl, and then type a. */
export const Playground: StoryObj = { play: typing('one two', 'one two') };
