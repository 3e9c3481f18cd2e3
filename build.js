// Builds dist/: the compiler's ES modules, types and source maps, the stylesheet, a CommonJS copy for Jest and older tools, and the
// classic scripts.
import { execSync } from 'node:child_process';
import { copyFileSync, cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { build, transform } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
execSync('npx tsc', { stdio: 'inherit' });
copyFileSync('src/view/components/styles.css', 'dist/styles.css');

for (const name of readdirSync('dist')) {
  const isTypes = (path) => path.endsWith('.d.ts') || statSync(path).isDirectory();
  cpSync(`dist/${name}`, `dist/cjs/${name}`, { recursive: true, filter: isTypes });
}
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
// What Jest gets for the stylesheet, which it could not parse.
writeFileSync('dist/cjs/styles.js', '');

/** Each file stays a module of its own. Only color-name, which is an ES module alone, is copied in. */
const keepImports = {
  name: 'keep-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' || path === 'color-name' ? null : { external: true },
    );
  },
};
const withDecoder = {
  name: 'with-decoder',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const code = readFileSync(path, 'utf8');
      // Jest's jsdom has no TextDecoder.
      const standIn = "const { TextDecoder = process.getBuiltinModule('util').TextDecoder } = globalThis;";
      return code.includes('new TextDecoder') ? { contents: standIn + code, loader: 'ts' } : null;
    });
  },
};
await build({
  entryPoints: ['src/**/*.ts', 'src/**/*.tsx'],
  outdir: 'dist/cjs',
  format: 'cjs',
  target: 'es2022',
  bundle: true,
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'error',
  plugins: [keepImports, withDecoder],
});

const { code: css } = await transform(readFileSync('dist/styles.css'), { loader: 'css', minify: true });
// A constructed sheet needs no place in the markup, and any Content-Security-Policy allows it.
const addStyles = `{const sheet=new CSSStyleSheet;sheet.replaceSync(${JSON.stringify(css)});document.adoptedStyleSheets=[...document.adoptedStyleSheets,sheet]}`;
for (const [name, footer] of [
  ['termlib', addStyles],
  ['algobit', ''],
]) {
  await build({
    entryPoints: [`src/compat/${name}/classic-${name}.ts`],
    outfile: `dist/${name}.global.js`,
    format: 'iife',
    target: 'es2022',
    bundle: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    footer: { js: footer },
    logLevel: 'error',
  });
}
