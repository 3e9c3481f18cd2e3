import type { Meta, StoryObj } from '@storybook/react-vite';
import { LogView } from 'react-termline';
import { screen, view } from './playground/controls.js';
import { callback, choice, oneOf, playground, text, toggle } from './playground/playground.js';
import { buildLog, commandSections, failedTests, germanLabels } from './playground/values.js';
import { typing } from './support/typing.js';

const { links, ...colors } = screen;

const controls = {
  Look: {
    theme: view.Look.theme,
    rows: view.Look.rows,
    lineNumbers: toggle(true),
    timestamps: toggle(true),
    wrap: toggle(true),
    wrapWords: toggle(false),
    ...colors,
    labels: choice({ English: undefined, German: germanLabels }),
  },
  Output: {
    text: choice({ none: undefined, build: buildLog, short: 'one\ntwo' }),
    src: choice(
      { none: undefined, 'a small file': 'data:text/plain,Fetched from src: caf%C3%A9' },
      { hint: 'It takes the place of `text`.' },
    ),
    filter: text('', { hint: 'Type `test 1`.' }),
    startAt: choice({ default: undefined, top: 'top', error: 'error', end: 'end' }, { remounts: true }),
    selectedLines: choice({ default: undefined, '6 to 8': [6, 8] }),
    onSelectedLinesChange: callback("Click a line's number."),
    sections: choice({ default: undefined, none: [], 'at each $': commandSections }),
    levels: choice({ none: undefined, 'failed tests': failedTests }),
    links,
    encoding: oneOf(['utf-8', 'latin1', 'shift_jis'], { hint: 'Choose a `src` too.', remounts: true }),
    scrollback: choice({ default: undefined, '5 lines': 5 }, { remounts: true }),
  },
};

export default {
  // A LogView takes either `src` or `text`, and refuses both.
  ...playground(controls, { text: 'build', rows: 12 }, ({ text, ...props }) => (
    <LogView {...(!props.src && text && { text })} {...props} />
  )),
  title: 'Components/LogView',
  component: LogView,
  tags: ['autodocs'],
} satisfies Meta;

/** Scroll up and open a section, press Ctrl-f, or give it a filter in the controls. */
export const Playground: StoryObj = { play: typing('', 'Finished') };
