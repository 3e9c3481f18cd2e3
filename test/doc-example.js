import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

/** The example in a page of the docs that exports `name`, as an expression that gives its exports. It may import only types. */
export function exampleScript(page, name) {
  const text = readFileSync(`${import.meta.dirname}/../docs/${page}.md`, 'utf8');
  const [, source] = [...text.matchAll(/^```ts\n(.*?)^```/gms)].find(([, code]) =>
    new RegExp(`^export .* ${name}\\b`, 'm').test(code),
  );
  const { code } = transformSync(source, { loader: 'ts', format: 'iife', globalName: 'example' });
  return `(() => { ${code}; return example; })()`;
}
