import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

const PURE = ['text', 'keys', 'editor', 'screen', 'markup'];
const STORE = [...PURE, 'store', 'zustand/vanilla', 'type react'];
const HOOKS = [...STORE, 'hooks', 'zustand', 'react'];
const COMPONENTS = [...HOOKS, 'components', 'react-dom'];

/** What each folder of src may import, besides itself. */
const ALLOWED = {
  text: ['get-east-asian-width'],
  keys: ['text'],
  editor: ['text', 'keys'],
  screen: ['text'],
  markup: ['text', 'color-name'],
  store: STORE,
  hooks: HOOKS,
  components: COMPONENTS,
  shell: [...PURE, 'store'],
  compat: [...COMPONENTS, 'shell', 'react-dom/client'],
};

const src = join(import.meta.dirname, '../src');

test.each(Object.keys(ALLOWED))('%s imports only what lies below it', (folder) => {
  const files = readdirSync(join(src, folder), { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  const allowed = [folder, ...ALLOWED[folder]];
  const wrong = files.flatMap((name) => {
    const file = join(src, folder, name);
    const code = readFileSync(file, 'utf8');
    if (PURE.includes(folder)) expect(code, name).not.toMatch(/\b(document|window|navigator)\.\w/);
    return [...code.matchAll(/^(?:import|export) (type )?[^;]*?from '([^']+)'/gm)]
      .map(([, type = '', target]) => [
        type,
        target[0] === '.' ? relative(src, join(dirname(file), target)).split(sep)[0] : target,
      ])
      .filter(([type, target]) => !allowed.includes(target) && !allowed.includes(type + target))
      .map(([, target]) => `${name} imports ${target}`);
  });
  expect(files.length).toBeGreaterThan(0);
  expect(wrong).toEqual([]);
});
