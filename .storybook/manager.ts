import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  sidebar: { showRoots: false },
  layoutCustomisations: {
    showPanel: ({ storyId }: { storyId?: string }, shown: boolean) =>
      shown && !/^(welcome|programs)/.test(storyId ?? ''),
  },
  theme: create({
    base: 'dark',
    brandTitle: '❯ react-termline',
    appBg: '#0d1017',
    appContentBg: '#12151c',
    barBg: '#12151c',
    colorSecondary: '#3d7fe0',
  }),
});
