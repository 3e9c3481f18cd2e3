import type { Meta, StoryObj } from '@storybook/react-vite';
import { KeyBar, TermScreen } from 'react-termline';
import { choice, playground, text } from './playground/playground.js';
import { shellKeys, shout } from './playground/values.js';
import { typing } from './support/typing.js';

const controls = {
  Editing: { keys: choice({ default: undefined, shell: shellKeys }) },
  Labels: { label: text('Keys', { hint: 'A screen reader says it when it reaches the bar.' }) },
};

export default {
  ...playground(controls, {}, (props) => (
    <TermScreen rows={6} onLine={shout}>
      <KeyBar {...props} />
    </TermScreen>
  )),
  title: 'Components/KeyBar',
  component: KeyBar,
  tags: ['autodocs'],
} satisfies Meta;

/** Type a few words, tap Ctrl, and then type a. */
export const Playground: StoryObj = { play: typing('one two', 'one two') };
