import { join } from 'node:path';
import { API, SymbolFlags } from 'typescript/sync';
import { afterAll, expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const ENTRIES = [
  'index.ts',
  'tty/index.ts',
  'features/ansi/index.ts',
  'compat/termlib/index.ts',
  'compat/algobit/index.ts',
];

/** The exports and members that must also have an `@example`. So must every component and hook. */
const MAIN = ['createTerminal', 'Terminal.gets', 'createCommands', 'select', 'confirm', 'attach', 'connect'];

/** Lookup tables, whose entries are data and need no comment each. */
const TABLES = ['termKey'];

const api = new API({ cwd: root });
const config = join(root, 'tsconfig.json');
const { program, checker } = api.createSnapshot({ openProjects: [config] }).getConfiguredProject(config);
afterAll(() => api.close());

const hasComment = (symbol) => checker.getDocumentationCommentOfSymbol(symbol).trim() !== '';
const hasTag = (symbol, tag) => checker.getJsDocTagsOfSymbol(symbol).some(({ name }) => name === tag);
const isInSource = ({ declarations }) =>
  declarations.length > 0 && declarations.every(({ path }) => !path.includes('/node_modules/'));
const isPublic = (member) => isInSource(member) && !member.name.includes('#') && !hasTag(member, 'internal');

/** The public members of an exported type or value, including the members that it inherits from our own types. */
function membersOf(symbol) {
  const types = [
    symbol.flags & SymbolFlags.Type && checker.getDeclaredTypeOfSymbol(symbol),
    symbol.flags & SymbolFlags.Value && checker.getTypeOfSymbol(symbol),
  ];
  return types.flatMap((type) => (type ? checker.getPropertiesOfType(type) : [])).filter(isPublic);
}

/** An entry's exports and their members, as `[name, symbol]`. A member's name is like `Terminal.gets`. */
function publicApi(entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, 'src', entry)));
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const { name, flags } = exported;
    const symbol = flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const members = TABLES.includes(name) ? [] : membersOf(symbol);
    return [[name, symbol], ...members.map((member) => [`${name}.${member.name}`, member])];
  });
}

const namesOf = (symbols) => symbols.map(([name]) => name);

test.each(ENTRIES)('every export of %s, and every public member, has a doc comment', (entry) => {
  const symbols = publicApi(entry);
  expect(symbols.length).toBeGreaterThan(5);
  expect(namesOf(symbols.filter(([, symbol]) => !hasComment(symbol)))).toEqual([]);
});

test('the components, the hooks and the main functions have an example', () => {
  const isComponentOrHook = (name, { flags }) => flags & SymbolFlags.Value && /^(use)?[A-Z]\w+$/.test(name);
  const main = [...publicApi('index.ts'), ...publicApi('tty/index.ts')].filter(
    ([name, symbol]) => MAIN.includes(name) || isComponentOrHook(name, symbol),
  );
  expect(namesOf(main)).toEqual(expect.arrayContaining([...MAIN, 'TermScreen', 'useReadline']));
  expect(namesOf(main.filter(([, symbol]) => !hasTag(symbol, 'example')))).toEqual([]);
});
