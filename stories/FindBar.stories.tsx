import type { Meta, StoryObj } from '@storybook/react-vite';
import { FindBar, TermScreen } from 'react-termline';
import { choice, playground, text, toggle } from './playground/playground.js';
import { countWithSlash, requests } from './playground/values.js';
import { typing } from './support/typing.js';

const tooltip = { hint: 'Point at the button.' };

const controls = {
  Matching: {
    caseSensitive: toggle(false, { hint: 'Find `get`.' }),
    wholeWord: toggle(false, { hint: 'Find `40`.' }),
  },
  Labels: {
    label: text('Find'),
    countLabel: choice({ default: undefined, '3/40': countWithSlash }, { hint: 'Find `404`.' }),
    previousLabel: text('Previous match', tooltip),
    nextLabel: text('Next match', tooltip),
    closeLabel: text('Close', tooltip),
    caseLabel: text('Match case', tooltip),
    regexLabel: text('Regular expression', tooltip),
  },
};

export default {
  ...playground(controls, {}, (props) => (
    <TermScreen rows={10} readOnly greeting={requests}>
      <FindBar {...props} />
    </TermScreen>
  )),
  title: 'Components/FindBar',
  component: FindBar,
  tags: ['autodocs'],
} satisfies Meta;

/** Click the log and press Ctrl-f. Enter steps through the matches. */
export const Playground: StoryObj = { play: typing('{Control>}f{/Control}', 'GET') };
