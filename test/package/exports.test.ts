import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { version } from '../../src/index.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const words = (text) => text.trim().split(/\s+/).sort();

// Every name here is a promise to users. Add to the lists; never take from them.
test.each([
  [
    'index',
    `ReadLineTextarea TermScreen TerminalProvider createCommands createTerminal defaultKeymap markup mintKeymap page
     parseArgs pathCompleter useGetc useGets useKeymap usePrint useProgram useTerminal useTerminalState version wordWrap
     CompletionMenu KeyBar blockKeymap FindBar LogView confirm findInLog progress select serialize toHtml viKeymap viKeymapWith
     CommandMarks Decoration createMarker textBetween useLinesInView watchCommands watchOsc useReadline liveNode Chips insertChip watchSequence enableImages Images`,
  ],
  ['compat/termlib/index', 'TermGlobals Terminal TerminalDefaults termDefaultHandler termKey'],
  ['tty/index', 'attach connect'],
  ['compat/algobit/index', 'Algobit ReadLine'],
])('%s exports what it promised, with no DOM, as a client module', async (path, names) => {
  expect(Object.keys(await import(/* @vite-ignore */ `../../src/${path}.ts`)).sort()).toEqual(words(names));
  expect(read(`src/${path}.ts`)).toMatch(/^'use client'/);
});

test('the ansi entry is not a client module', async () => {
  expect(Object.keys(await import('../../src/features/ansi/index.js'))).toEqual(['Ansi']);
  expect(read('src/features/ansi/index.ts')).not.toContain('use client');
});

test('every type that an exported type uses is exported too', () => {
  const exported = read('src/index.ts').match(/\w+/g);
  const declarations = readdirSync(new URL('../../src', import.meta.url), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name) && !/^compat|state.ts$/.test(name))
    .flatMap((name) =>
      read(`src/${name}`)
        .replace(/\/\*\*.*?\*\//gs, '')
        .split(/^(?=\w)/m),
    )
    .map((code) => [/^(?:export )?(?:interface|type) (\w+)/.exec(code)?.[1], code]);
  const declared = new Map(declarations);
  // What a type extends need not be named: only what its members take and give.
  const members = (code = '') =>
    code.slice(code.search(/^interface|^export interface/.test(code) ? /{/ : /=/)).replace(/'.*?'/g, '');
  const used = new Set(exported.flatMap((name) => members(declared.get(name)).match(/\b[A-Z]\w+/g) ?? []));
  expect(used).toContain('InputState');
  expect([...used].filter((name) => declared.has(name) && !exported.includes(name))).toEqual([]);
});

test("version is the package's", () => {
  expect(version).toBe(`react-termline ${JSON.parse(read('package.json')).version}`);
});
