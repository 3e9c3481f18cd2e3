import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const PURE = ['core/text', 'core/keys', 'core/editor', 'core/screen'];
const CORE = [...PURE, 'core/reads', 'core/store', 'zustand/vanilla'];
const DOM = [...CORE, 'view/dom'];
const HOOKS = [...DOM, 'view/hooks', 'zustand', 'react'];
const VIEW = [...HOOKS, 'view/components', 'react-dom'];

/** What each folder of src may import, besides itself. */
const ALLOWED = {
  'core/text': [],
  'core/keys': ['core/text'],
  'core/editor': ['core/text', 'core/keys'],
  'core/screen': ['core/text'],
  'core/reads': PURE,
  'core/store': [...CORE, 'type react'],
  'view/dom': DOM,
  'view/hooks': HOOKS,
  'view/components': VIEW,
  'features/ansi': [...DOM, 'type react'],
  'features/chips': VIEW,
  'features/console': [...CORE, 'features/markup', 'type react'],
  'features/find': VIEW,
  'features/images': VIEW,
  'features/markup': ['core/text', 'color-name'],
  'features/marks': VIEW,
  'features/menu': [...VIEW, 'features/readline'],
  'features/readline': HOOKS,
  'features/save': DOM,
  'features/touch': VIEW,
  'features/vi': CORE,
  'features/viewer': [...VIEW, 'features/find'],
  tty: [...DOM, 'version'],
  compat: [...VIEW, 'features/console', 'features/markup', 'react-dom/client'],
};
/** All of `store/` that the folders above it may use. Its parts are reached through the port alone. */
const STORE_DOORS = [
  'port',
  'types',
  'checks',
  'options',
  'editing-options',
  'settings',
  'create-terminal',
  'output-options',
  'wire-output',
  'wire-reads',
];

const src = join(import.meta.dirname, '../src');
const withoutExtension = (path) => path.replace(/\.(tsx?|js)$/, '');
const folderOf = (path) => path.split(sep, /^(core|view|features)\b/.test(path) ? 2 : 1).join('/');

/** Each source file's code and imports, types included, under its path without the extension. */
const files = new Map(
  readdirSync(src, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => {
      const code = readFileSync(join(src, name), 'utf8');
      const imports = [
        ...code.matchAll(/(?:^(?:import|export) (type )?[^;]*?from |^import |import\()'([^']+)'/gm),
      ].map(([, type = '', target]) =>
        target[0] === '.'
          ? { path: withoutExtension(join(dirname(name), target)) }
          : { library: target, type },
      );
      return [withoutExtension(name), { code, imports }];
    }),
);
const within = (folder) => [...files].filter(([path]) => folderOf(path) === folder);

test('the classes that output runs through have no #members', () => {
  const hot = [...within('core/screen'), ['store/output', files.get(join('core', 'store', 'output'))]];
  expect(hot.filter(([, { code }]) => code.includes('this.#')).map(([name]) => name)).toEqual([]);
});

test('every folder has its rule', () => {
  const folders = new Set([...files.keys()].filter((path) => path.includes(sep)).map(folderOf));
  expect([...folders].sort()).toEqual(Object.keys(ALLOWED).sort());
});

test.each(Object.keys(ALLOWED))('%s imports only what lies below it', (folder) => {
  const allowed = [folder, ...ALLOWED[folder]];
  const isAllowed = ({ path, library, type }) => {
    if (!path) return allowed.includes(library) || allowed.includes(type + library);
    const goesBehindPort =
      folder !== 'core/store' && folderOf(path) === 'core/store' && !STORE_DOORS.includes(basename(path));
    return allowed.includes(folderOf(path)) && !goesBehindPort;
  };
  const wrong = within(folder).flatMap(([name, { imports }]) =>
    imports
      .filter((each) => !isAllowed(each))
      .map(({ path, library }) => `${name} imports ${path ?? library}`),
  );
  expect(wrong).toEqual([]);
});

test.each([...PURE, 'core/reads', 'core/store'])('%s needs no DOM', (folder) => {
  for (const [name, { code }] of within(folder))
    expect(code, name).not.toMatch(/\b(document|window|navigator)\.\w/);
});

test('no file lies on an import circle, types included', () => {
  const circles = [];
  const done = new Set();
  function visit(name, trail) {
    if (trail.includes(name)) circles.push([...trail.slice(trail.indexOf(name)), name].join(' > '));
    if (trail.includes(name) || done.has(name)) return;
    for (const { path } of files.get(name).imports) if (path) visit(path, [...trail, name]);
    done.add(name);
  }
  for (const name of files.keys()) visit(name, []);
  expect(circles).toEqual([]);
});
