// Type-checks the docs' examples and the stories against the built package.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const folder = 'test-results/examples';
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

let count = 0;
for (const page of [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]) {
  for (const [, code] of readFileSync(page, 'utf8').matchAll(/^```tsx?\n(.*?)^```/gms)) {
    writeFileSync(`${folder}/${basename(page, '.md')}-${++count}.tsx`, code);
  }
}
const config = {
  extends: '../../tsconfig.json',
  compilerOptions: {
    noEmit: true,
    declaration: false,
    rootDir: '../..',
    module: 'preserve',
    moduleResolution: 'bundler',
    types: ['vite/client'],
  },
  include: ['.', '../../stories'],
};
writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
execFileSync('npx', ['tsc', '--project', folder], { stdio: 'inherit' });
console.log(`${count} examples and the stories type-check.`);
