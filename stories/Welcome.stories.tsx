import type { StoryObj } from '@storybook/react-vite';
import { sourceOf } from './support/sources.js';
import { typing } from './support/typing.js';
import { Landing } from './welcome/Landing.js';

export default { title: 'Welcome', parameters: { bare: true } };

export const Welcome: StoryObj = {
  render: () => <Landing />,
  parameters: { docs: { source: { code: sourceOf('examples/FirstApp.tsx'), language: 'tsx' } } },
  play: typing('dem{Tab}{Enter}', 'Your turn'),
};
