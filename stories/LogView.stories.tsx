import type { Meta, StoryObj } from '@storybook/react-vite';
import { LogView } from 'react-termline';
import { choice } from './controls.js';
import { typing } from './example.js';
import { BUILD } from './programs/build-output.js';

export default {
  title: 'Components/LogView',
  component: LogView,
  tags: ['autodocs'],
  args: { text: BUILD, rows: 16, wrap: true, lineNumbers: true, timestamps: true },
  argTypes: {
    theme: {
      description: 'The stock colours, or an object of your own.',
      control: 'inline-radio',
      options: ['dark', 'light', 'auto'],
    },
    text: choice({ build: BUILD, short: 'one\ntwo', empty: '' }),
    selectedLines: choice({ none: undefined, '3 to 5': [3, 5] }),
    sections: choice({ default: undefined, none: [], 'at each $': [{ start: /^\$ (.*)/ }] }),
    levels: choice({ none: undefined, 'failed tests': { error: /^✗/ } }),
  },
} satisfies Meta<typeof LogView>;

/** Open a section, press Ctrl-f, or give it a filter in the controls. */
export const Playground: StoryObj = { play: typing('', 'Clean up') };
