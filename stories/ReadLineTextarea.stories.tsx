import type { Meta, StoryObj } from '@storybook/react-vite';
import { ReadLineTextarea } from 'react-termline';
import { terminal, terminalArgs, view } from './playground/controls.js';
import { oneOf, playground, range } from './playground/playground.js';
import { typing } from './support/typing.js';

const { prompt, greeting, onLine } = terminal.Prompt;
// The browser wraps a textarea's text, so `wrapWords` does nothing here.
const { wrapWords: _, ...Output } = terminal.Output;

const controls = {
  ...terminal,
  Look: {
    ...view.Look,
    variant: oneOf(['log', 'line', 'field']),
    scrollMargin: range(4, 0, 12, {
      hint: 'Choose the variant `line` and 30 columns, and move along a long line.',
    }),
    ...terminal.Look,
  },
  Prompt: { ...{ prompt, greeting, onLine }, ...view.Prompt, ...terminal.Prompt },
  Output,
};

export default {
  ...playground(controls, { ...terminalArgs, rows: 10 }, (props) => <ReadLineTextarea {...props} />),
  title: 'Components/ReadLineTextarea',
  component: ReadLineTextarea,
  tags: ['autodocs'],
} satisfies Meta;

/** Type a line, or change a control. */
export const Playground: StoryObj = { play: typing('demo{Enter}', 'The end.') };

/** One row of a set width that scrolls sideways. */
export const OneLine: StoryObj = {
  args: { variant: 'line', cols: '30 columns' },
  play: typing('a line that is wider than its little window', 'little window'),
};

/** A form control whose value is the line alone. Enter keeps the text, and Up brings back earlier entries. */
export const Field: StoryObj = {
  args: { variant: 'field', prompt: '', greeting: '', onLine: 'none', placeholder: 'Search' },
  play: typing('red fox{Enter}', 'red fox'),
};
