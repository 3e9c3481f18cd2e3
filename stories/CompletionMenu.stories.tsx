import type { Meta, StoryObj } from '@storybook/react-vite';
import { CompletionMenu, TermScreen } from 'react-termline';
import { playground, text, toggle } from './playground/playground.js';
import { commands } from './playground/values.js';
import { typing } from './support/typing.js';

const controls = {
  Editing: {
    whileTyping: toggle(false, { hint: 'Type `s`.' }),
    autoSelect: toggle(false, { hint: 'Type `s`, and press Enter.' }),
  },
  Labels: { label: text('Completions', { hint: 'A screen reader says it when the menu opens.' }) },
};

export default {
  ...playground(controls, { whileTyping: true }, (props) => (
    <TermScreen rows={9} {...commands}>
      <CompletionMenu {...props} />
    </TermScreen>
  )),
  title: 'Components/CompletionMenu',
  component: CompletionMenu,
  tags: ['autodocs'],
} satisfies Meta;

/** Type a letter or press Tab, then move with the arrows. */
export const Playground: StoryObj = { play: typing('st', 'Show what is running') };
