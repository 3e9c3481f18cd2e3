import type { Preview } from '@storybook/react-vite';
import 'react-termline/styles.css';
import '../stories/stories.css';
import { describeProps } from './props.js';

export default {
  argTypesEnhancers: [describeProps],
  parameters: {
    docs: { codePanel: true, controls: { sort: 'alpha' } },
    controls: { expanded: true, sort: 'alpha' },
    options: {
      storySort: { order: ['Welcome', 'Components', 'Basics', 'Editing', 'Output', 'Programs', 'Adapters'] },
    },
  },
} satisfies Preview;
