import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({
    base: 'dark',
    brandTitle: '❯ react-termline',
    appBg: '#0d1017',
    appContentBg: '#12151c',
    barBg: '#12151c',
    colorSecondary: '#3d7fe0',
  }),
});
