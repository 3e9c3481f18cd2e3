import type { Meta, StoryObj } from '@storybook/react-vite';
import { ReadLineTextarea } from 'react-termline';
import { sharedArgs, sharedArgTypes } from './controls.js';
import { typing } from './example.js';

export default {
  title: 'Components/ReadLineTextarea',
  component: ReadLineTextarea,
  tags: ['autodocs'],
  args: { ...sharedArgs, rows: 12 },
  argTypes: sharedArgTypes,
} satisfies Meta<typeof ReadLineTextarea>;

/** Type a line, or change a control. */
export const Playground: StoryObj = { play: typing('hello{Enter}', 'You typed: hello') };

/** One row of a set width that scrolls sideways. */
export const OneLine: StoryObj = {
  args: { variant: 'line', cols: 30 },
  play: typing('a line that is wider than its little window', 'little window'),
};

/** A form control whose value is the line alone. Enter keeps it, and Up brings back earlier ones. */
export const Field: StoryObj = {
  args: { variant: 'field', prompt: '', placeholder: 'Search', 'aria-label': 'Search' },
  play: typing('red fox{Enter}', 'red fox'),
};
