import { create } from 'storybook/theming';

/** The one theme of the sidebar, the panels and the docs pages. stories.css uses the same colours. */
export const theme = create({
  base: 'dark',
  brandTitle: '❯ react-termline',
  appBg: '#0d1017',
  appContentBg: '#0a0c12',
  appPreviewBg: '#0a0c12',
  appBorderColor: '#2b3140',
  barBg: '#12151c',
  textColor: '#dde3ee',
  textMutedColor: '#a3adc2',
  colorSecondary: '#7cb3ff',
  fontBase: 'system-ui, sans-serif',
});
