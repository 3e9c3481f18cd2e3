import type { Preview } from '@storybook/react-vite';
import 'react-termline/styles.css';
import '../stories/support/stories.css';
import { framed } from '../stories/support/Frame.js';
import { DocsPage } from './DocsPage.js';
import { describeProps } from './props.js';
import { theme } from './theme.js';

export default {
  argTypesEnhancers: [describeProps],
  decorators: [framed],
  initialGlobals: { scheme: 'dark' },
  globalTypes: {
    scheme: {
      description: 'The colours of the page around a story',
      toolbar: { title: 'Page', icon: 'mirror', items: ['dark', 'light', 'system'], dynamicTitle: true },
    },
  },
  parameters: {
    layout: 'fullscreen',
    docs: {
      theme,
      page: DocsPage,
      codePanel: true,
      // The page has a live example, so it leaves out the one in the doc comment.
      extractComponentDescription: (component?: { __docgenInfo?: { description?: string } }) =>
        component?.__docgenInfo?.description?.split('@example')[0],
    },
    // Only playgrounds have controls and actions, and they turn these panels on again.
    controls: { disable: true, expanded: true, disableSaveFromUI: true },
    actions: { disable: true },
    options: {
      storySort: {
        order: [
          'Welcome',
          'Basics',
          'Components',
          ['TermScreen', 'ReadLineTextarea', 'TerminalProvider', 'LogView'],
          'Manual',
          'Programs',
          'Integrations',
          'Your own input',
          'Editing',
          'Output',
          'Docs and landing pages',
          'Adapters',
        ],
      },
    },
  },
} satisfies Preview;
