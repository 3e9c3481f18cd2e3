import { execSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { serveFolder } from '../serve.js';

const root = join(import.meta.dirname, '../..');
/** Every browser test runs under this policy. */
const CSP = "default-src 'self'; require-trusted-types-for 'script'";

/** Serves plain pages beside the unpacked tarball. */
function serveClassicPages() {
  const folder = join(root, 'test-results/classic');
  cpSync(join(import.meta.dirname, 'classic'), folder, { recursive: true });
  // Packing builds the package. `.ci/run` has done both already, and names the file in PACKAGE_TARBALL.
  const tarball = process.env.PACKAGE_TARBALL;
  if (!tarball) execSync(`npm pack --silent --pack-destination "${folder}"`, { cwd: root });
  execSync(`tar xzf ${tarball ? `"${tarball}"` : '*.tgz'}`, { cwd: folder });
  return serveFolder(folder);
}

/** Builds the package and a page that imports it, with React's development checks on, and serves the page. */
export default async function setup() {
  const classic = await serveClassicPages();
  execSync('npx vite build stories/shell --assetsDir . --logLevel error', { cwd: root });
  const outDir = join(root, 'test-results/page');
  await build({
    root: join(import.meta.dirname, 'page'),
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    build: { outDir, emptyOutDir: true, minify: false },
  });
  const server = await serveFolder(outDir, { 'Content-Security-Policy': CSP });
  // For the dialog, whose library injects a stylesheet.
  const lax = await serveFolder(outDir);
  Object.assign(process.env, { PAGE_URL: server.url, LAX_PAGE_URL: lax.url, CLASSIC_URL: classic.url });
  return () => {
    server.close();
    lax.close();
    classic.close();
  };
}
