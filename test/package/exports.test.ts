import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { version } from '../../src/index.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const words = (text) => text.trim().split(/\s+/).sort();

// Every name here is a promise to users. Add to the lists; never take from them.
test.each([
  [
    'index',
    `ReadLineTextarea TermScreen TerminalProvider createCommands createTerminal defaultKeymap markup mintKeymap page
     parseArgs pathCompleter useGetc useGets useKeymap usePrint useProgram useTerminal useTerminalState version wordWrap`,
  ],
  ['compat/termlib/index', 'TermGlobals Terminal TerminalDefaults termDefaultHandler termKey'],
  ['compat/algobit/index', 'Algobit ReadLine'],
])('%s exports what it promised, with no DOM, as a client module', async (path, names) => {
  expect(Object.keys(await import(/* @vite-ignore */ `../../src/${path}.ts`)).sort()).toEqual(words(names));
  expect(read(`src/${path}.ts`)).toMatch(/^'use client'/);
});

test('the exported types are the promised ones', () => {
  const source = read('src/index.ts');
  const names = [...source.matchAll(/export type \{([^}]+)\}|type (\w+)/g)].map(
    ([, list, one]) => list ?? one,
  );
  expect(words(names.join(' ').replaceAll(',', ' '))).toEqual(
    words(`Candidate Cell Command CommandContext CommandName Completer Completions DirectoryEntry KeyHandler Keymap
      LineContext PageOptions ParsedArgs PathCompleterOptions ReadLineTextareaProps ReadOptions ReadResult Suggester
      TermScreenProps Terminal TerminalOptions TerminalProviderProps TerminalState WrapOptions`),
  );
});

test("version is the package's", () => {
  expect(version).toBe(`react-termline ${JSON.parse(read('package.json')).version}`);
});
