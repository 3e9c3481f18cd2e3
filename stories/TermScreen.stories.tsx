import type { Meta, StoryObj } from '@storybook/react-vite';
import { TermScreen } from 'react-termline';
import { screen, terminal, terminalArgs, view } from './playground/controls.js';
import { choice, oneOf, playground, toggle } from './playground/playground.js';
import { highlightNumbers } from './playground/values.js';
import { typing } from './support/typing.js';

const { links, ...colors } = screen;
const { prompt, greeting, onLine } = terminal.Prompt;
const { keymap, complete } = terminal.Editing;

const controls = {
  Look: {
    ...view.Look,
    variant: oneOf(['terminal', 'output']),
    cursorShape: oneOf(['block', 'underline', 'bar']),
    cursorBlink: toggle(false, { hint: 'Click the terminal.' }),
    ...colors,
    ...terminal.Look,
  },
  Prompt: { ...{ prompt, greeting, onLine }, ...view.Prompt, ...terminal.Prompt },
  Editing: {
    ...{ keymap, complete },
    suggest: toggle(false, { hint: 'Type the start of an earlier line.' }),
    softWrap: toggle(false, { hint: 'Type a sentence that is longer than a row.' }),
    highlight: choice({ none: undefined, numbers: highlightNumbers }, { hint: 'Type a number.' }),
    ...terminal.Editing,
  },
  History: terminal.History,
  Output: { links, ...terminal.Output },
};

export default {
  ...playground(controls, { ...terminalArgs, rows: 10 }, (props) => <TermScreen {...props} />),
  title: 'Components/TermScreen',
  component: TermScreen,
  tags: ['autodocs'],
} satisfies Meta;

/** Type a line, or change a control. */
export const Playground: StoryObj = { play: typing('demo{Enter}', 'The end.') };
