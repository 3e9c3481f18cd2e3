import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const COMPONENT_TESTS = 'test/**/*.test.tsx';
const ADAPTER_TESTS = 'test/compat/*.test.ts';

const react18 = fileURLToPath(new URL('test/react18/node_modules/', import.meta.url));
const REACT_18_ALIASES = [
  { find: /^(react|react-dom)(\/.*)?$/, replacement: `${react18}$1$2` },
  {
    find: '@testing-library/react',
    replacement: '@testing-library/react/dist/@testing-library/react.esm.js',
  },
];

/** The projects that run in jsdom, on one major version of React. */
function jsdomProjects(version: '18' | '19') {
  const is18 = version === '18';
  const project = (name: string, include: string, isolate: boolean) => ({
    extends: true as const,
    resolve: { alias: is18 ? REACT_18_ALIASES : [] },
    test: {
      name,
      include: [include],
      isolate,
      environment: 'jsdom',
      setupFiles: ['test/setup-dom.ts'],
      env: { REACT: version },
      server: { deps: { inline: is18 ? ['zustand', '@testing-library/react'] : [] } },
    },
  });
  return [
    project(`react ${version}`, COMPONENT_TESTS, false),
    // The adapters keep global state and never unmount their React roots, so each file needs a fresh document.
    project(`adapters, react ${version}`, ADAPTER_TESTS, true),
  ];
}

export default defineConfig({
  test: {
    testTimeout: 60_000,
    // By default Vitest leaves one core free, which is half of a two-core machine.
    maxWorkers: '100%',
    // Test files share a process and its modules, because starting them takes longer than most files' tests.
    isolate: false,
    restoreMocks: true,
    unstubGlobals: true,
    setupFiles: ['test/setup.ts'],
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/**/*.test.ts'],
          exclude: [ADAPTER_TESTS, '**/node_modules'],
        },
      },
      ...jsdomProjects('19'),
      ...(process.env.CI ? jsdomProjects('18') : []),
    ],
  },
});
