import { addons } from 'storybook/manager-api';
import { theme } from './theme.js';

addons.setConfig({
  theme,
  layout: { bottomPanelHeight: 360 },
  sidebar: {
    showRoots: false,
    filters: {
      // Storybook only makes a docs page for a file that has a story, so each manual page has an empty story.
      manual: ({ type, tags }) => type !== 'story' || !tags?.includes('manual'),
    },
  },
  layoutCustomisations: {
    // These stories need the whole height. Their code is on the landing page or on their docs page.
    showPanel: ({ storyId }: { storyId?: string }, shown: boolean) =>
      shown && !/^(welcome|programs)/.test(storyId ?? ''),
  },
});
