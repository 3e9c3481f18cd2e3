import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const inBrowserlessDom = ['test/**/*.test.tsx', 'test/compat/*.test.ts'];
const react18 = fileURLToPath(new URL('test/react18/node_modules/', import.meta.url));

export default defineConfig({
  test: {
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [...inBrowserlessDom, '**/node_modules'],
        },
      },
      {
        extends: true,
        test: {
          name: 'react 19',
          include: inBrowserlessDom,
          environment: 'jsdom',
          setupFiles: 'test/setup.ts',
          env: { REACT: '19' },
        },
      },
      {
        extends: true,
        resolve: {
          alias: [
            { find: /^(react|react-dom)(\/.*)?$/, replacement: `${react18}$1$2` },
            {
              find: '@testing-library/react',
              replacement: '@testing-library/react/dist/@testing-library/react.esm.js',
            },
          ],
        },
        test: {
          name: 'react 18',
          include: inBrowserlessDom,
          environment: 'jsdom',
          setupFiles: 'test/setup.ts',
          env: { REACT: '18' },
          server: { deps: { inline: ['zustand', '@testing-library/react'] } },
        },
      },
    ],
  },
});
