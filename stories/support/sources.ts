const sources = import.meta.glob<string>('../{examples,programs}/**/*', {
  eager: true,
  import: 'default',
  query: '?raw',
});

/** A relative path in quotes, as in an import or in a worker's `new URL()`. */
const RELATIVE_PATH = /'(\.\.?\/[\w./-]+)(?:\?raw)?'/g;

/** The path of the file that `specifier` names in the file `from`. Imports say `.js` for a TypeScript file. */
function resolve(specifier: string, from: string): string {
  const path = new URL(specifier, `file:///${from}`).pathname.slice(1);
  const candidates = [path, path.replace(/\.js$/, '.ts'), path.replace(/\.js$/, '.tsx')];
  const found = candidates.find((candidate) => `../${candidate}` in sources);
  if (!found) throw new Error(`${from} imports ${specifier}, which is not among the examples.`);
  return found;
}

/** The code of an example such as `programs/Chat.tsx`. If it needs other files, they follow, each under its name. */
export function sourceOf(entry: string): string {
  const paths = new Set([entry]);
  for (const path of paths) {
    for (const [, specifier] of sources[`../${path}`]!.matchAll(RELATIVE_PATH))
      paths.add(resolve(specifier!, path));
  }
  if (paths.size === 1) return sources[`../${entry}`]!;
  return [...paths]
    .map((path) => `// File: ${path.replace(/^\w+\//, '')}\n${sources[`../${path}`]}`)
    .join('\n');
}
