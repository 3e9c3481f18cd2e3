import type { Meta, StoryObj } from '@storybook/react-vite';
import { FindBar, TermScreen } from 'react-termline';
import { typing } from './example.js';

const LOG = Array.from({ length: 200 }, (_, at) => `GET /items/${at} ${at % 7 ? 200 : 404}`).join('\n');

export default {
  title: 'Components/FindBar',
  component: FindBar,
  tags: ['autodocs'],
  args: { caseSensitive: false, wholeWord: false },
  render: (props) => (
    <TermScreen rows={10} readOnly greeting={LOG}>
      <FindBar {...props} />
    </TermScreen>
  ),
} satisfies Meta<typeof FindBar>;

/** Click the log and press Ctrl-f. Enter steps through the matches. */
export const Playground: StoryObj = { play: typing('{Control>}f{/Control}', 'GET') };
