import { useState } from 'react';
import { createCommands, pathCompleter, TermScreen } from 'react-termline';

type Folder = Map<string, Folder | string>;

function createShell() {
  const docs: Folder = new Map([
    ['guide.txt', 'Press Tab twice to list what is in a folder.'],
    ['to do.txt', 'Try mkdir, write and rm.'],
  ]);
  const root: Folder = new Map<string, Folder | string>([
    ['docs', docs],
    ['src', new Map([['main.ts', "console.log('hello');"]])],
    ['README.md', '# A file tree in memory'],
  ]);
  let cwd: string[] = [];

  function resolve(path: string): string[] {
    const names = path.startsWith('/') ? [] : [...cwd];
    for (const name of path.split('/')) {
      if (name === '..') names.pop();
      else if (name && name !== '.') names.push(name);
    }
    return names;
  }
  const find = (names: string[]) =>
    names.reduce<Folder | string | undefined>(
      (node, name) => (node instanceof Map ? node.get(name) : undefined),
      root,
    );

  function folder(names: string[]): Folder {
    const node = find(names);
    if (node instanceof Map) return node;
    throw new Error(`/${names.join('/')}: no such folder`);
  }

  /** The folder that holds `path`, and its name there. */
  function place(path = ''): [Folder, string] {
    const names = resolve(path);
    if (!path || !names.length) throw new Error('A name is needed.');
    return [folder(names.slice(0, -1)), names.at(-1)!];
  }

  function create(path: string | undefined, node: Folder | string) {
    const [parent, name] = place(path);
    if (parent.get(name) instanceof Map) throw new Error(`${path}: a folder has that name`);
    parent.set(name, node);
  }

  const list = (path: string) =>
    [...folder(resolve(path))].map(([name, node]) => ({ name, directory: node instanceof Map }));
  const complete = pathCompleter({ list });

  const commands = createCommands({
    ls: {
      description: 'List a folder',
      complete,
      run: ([path = '']) =>
        list(path)
          .map(({ name, directory }) => (directory ? `\x1b[1;34m${name}/\x1b[m` : name))
          .join('  '),
    },
    cd: {
      description: 'Change folder',
      complete: pathCompleter({ list, filter: ({ directory }) => !!directory }),
      run([path = '/']) {
        folder(resolve(path));
        cwd = resolve(path);
      },
    },
    cat: {
      description: 'Print a file',
      complete,
      run([path = '']) {
        const node = find(resolve(path));
        if (typeof node !== 'string') throw new Error(`${path}: no such file`);
        return node;
      },
    },
    mkdir: { description: 'Make a folder', complete, run: ([path]) => create(path, new Map()) },
    write: {
      description: 'Write a file',
      usage: 'write <path> <text>',
      complete,
      run: ([path, ...words]) => create(path, words.join(' ')),
    },
    rm: {
      description: 'Remove a file or folder',
      complete,
      run([path]) {
        const [parent, name] = place(path);
        if (!parent.delete(name)) throw new Error(`${path}: not found`);
      },
    },
  });
  return { ...commands, prompt: () => `\x1b[34m/${cwd.join('/')}\x1b[m $ ` };
}

export default function Shell() {
  const [shell] = useState(createShell);
  return <TermScreen {...shell} rows={16} greeting="Type help." suggest onError={() => {}} />;
}
