import type { Preview } from '@storybook/react-vite';
import 'react-termline/styles.css';
import '../stories/stories.css';
import { framed } from '../stories/Frame.js';
import { describeProps } from './props.js';

export default {
  argTypesEnhancers: [describeProps],
  decorators: [framed],
  initialGlobals: { scheme: 'system' },
  globalTypes: {
    scheme: {
      toolbar: { title: 'Theme', icon: 'mirror', items: ['system', 'light', 'dark'], dynamicTitle: true },
    },
  },
  parameters: {
    layout: 'fullscreen',
    docs: { codePanel: true, controls: { sort: 'alpha' } },
    controls: { expanded: true, sort: 'alpha' },
    options: {
      storySort: {
        order: [
          'Welcome',
          'Programs',
          'Your own input',
          'Components',
          'Basics',
          'Editing',
          'Output',
          'Adapters',
        ],
      },
    },
  },
} satisfies Preview;
