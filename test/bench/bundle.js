import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const ENTRY = join(import.meta.dirname, 'entry.js');

/** Builds `code` as an app's entry, minified and without React. Returns its gzipped size and the modules in it. */
export async function bundle(code) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? code : null),
      },
    ],
    build: {
      write: false,
      rolldownOptions: { input: ENTRY, external: /^react(-dom)?(\/|$)/, preserveEntrySignatures: 'strict' },
    },
  });
  return {
    bytes: output.reduce((sum, file) => sum + gzipSync(file.code ?? file.source, { level: 9 }).length, 0),
    modules: output
      .flatMap((file) => Object.entries(file.modules ?? {}))
      .filter(([, { renderedLength }]) => renderedLength)
      .map(([id]) => id),
  };
}

export const BOTH_VIEWS =
  "export { TermScreen, ReadLineTextarea } from 'react-termline'; import 'react-termline/styles.css';";
