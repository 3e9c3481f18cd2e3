import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';

const source = (path: string) => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/*.stories.tsx'],
  addons: ['@storybook/addon-docs'],
  staticDirs: [{ from: '../node_modules/pyodide', to: '/pyodide' }],
  // The Python console shares memory with its worker, which only an isolated page may do.
  core: { crossOriginIsolated: true, disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  // Stories import the package by name, so that their source can be copied as it is.
  viteFinal: (config) => ({
    ...config,
    worker: { format: 'es' },
    resolve: {
      ...config.resolve,
      alias: [
        { find: /^react-termline$/, replacement: source('index.ts') },
        { find: 'react-termline/styles.css', replacement: source('components/styles.css') },
        { find: 'react-termline/tty', replacement: source('tty/index.ts') },
        { find: /^react-termline\/(\w+)$/, replacement: source('compat/$1/index.ts') },
      ],
    },
  }),
} satisfies StorybookConfig;
