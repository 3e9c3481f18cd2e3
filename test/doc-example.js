import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

function compiled(page, name, options) {
  const text = readFileSync(new URL(`../docs/${page}.md`, import.meta.url), 'utf8');
  const [, source] = [...text.matchAll(/^```ts\n(.*?)^```/gms)].find(([, code]) =>
    new RegExp(`^export .* ${name}\\b`, 'm').test(code),
  );
  return transformSync(source, { loader: 'ts', ...options }).code;
}

/** The example in a page of the docs that exports `name`, as an expression that gives its exports. It may import only types. */
export const exampleScript = (page, name) =>
  `(() => { ${compiled(page, name, { format: 'iife', globalName: 'example' })}; return example; })()`;

/** What an example exports as `name`. It gets its imports from `modules`, and `globals` by their names. */
export function exampleExport(page, name, modules, globals) {
  const module = {};
  const scope = { module, require: (id) => modules[id], ...globals };
  new Function(...Object.keys(scope), compiled(page, name, { format: 'cjs' }))(...Object.values(scope));
  return module.exports[name];
}
