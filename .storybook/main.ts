import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';
import { firstPageId, manualFiles, manualIndexer, manualPlugin } from './manual/plugin.ts';

const pathOf = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const source = (path: string) => pathOf(`../src/${path}`);

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/*.stories.tsx', ...manualFiles()],
  experimental_indexers: (indexers = []) => [manualIndexer, ...indexers],
  env: (env) => ({ ...env, STORYBOOK_MANUAL_START: firstPageId() }),
  addons: ['@storybook/addon-docs'],
  staticDirs: [{ from: '../node_modules/pyodide', to: '/pyodide' }],
  // The Python console shares memory with its worker, which only an isolated page may do.
  core: { crossOriginIsolated: true, disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, interactions: false, backgrounds: false },
  viteFinal: (config) => ({
    ...config,
    plugins: [manualPlugin, ...(config.plugins ?? [])],
    worker: { format: 'es' },
    optimizeDeps: {
      ...config.optimizeDeps,
      // Vite cannot find these files by itself, and would reload the page when it met their imports.
      entries: [
        ...[config.optimizeDeps?.entries ?? []].flat(),
        pathOf('manual/ManualPage.tsx'),
        pathOf('../stories/programs/*/worker.ts'),
      ],
      // SQLite finds its WebAssembly file beside its script, so the script must stay where it is.
      exclude: ['@sqlite.org/sqlite-wasm'],
    },
    resolve: {
      ...config.resolve,
      alias: [
        // Stories import the package by name, so that their source can be copied as it is.
        { find: /^react-termline$/, replacement: source('index.ts') },
        { find: 'react-termline/styles.css', replacement: source('view/components/styles.css') },
        { find: 'react-termline/ansi', replacement: source('features/ansi/index.ts') },
        { find: 'react-termline/tty', replacement: source('tty/index.ts') },
        { find: /^react-termline\/(\w+)$/, replacement: source('compat/$1/index.ts') },
        // The Ink story needs these parts of Node.
        {
          find: /^node:(buffer|events|fs|process|stream)$/,
          replacement: pathOf('../stories/programs/ink/node-shims.ts'),
        },
      ],
    },
  }),
} satisfies StorybookConfig;
