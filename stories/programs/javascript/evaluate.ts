// Runs an entry as the DevTools console does: its declarations stay, and it may use `await` at the top level.
import { type Pattern, type Program, parse, tokenizer } from 'acorn';

const OPTIONS = { ecmaVersion: 'latest', allowAwaitOutsideFunction: true } as const;

/** Parses an entry. Text such as `{ a: 1 }` is read as an object if it can be one, and as a block otherwise. */
function parseEntry(source: string): { code: string; program: Program } {
  if (/^\s*\{.*\}\s*$/s.test(source)) {
    try {
      return { code: `(${source})`, program: parse(`(${source})`, OPTIONS) };
    } catch {
      // It is a block.
    }
  }
  return { code: source, program: parse(source, OPTIONS) };
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesIn(part.type === 'Property' ? part.value : part));
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

/** The names that only the entry itself would see. Outside a function, `var` and `function` are global already. */
const localNames = ({ body }: Program, isInFunction: boolean) =>
  body.flatMap((node) => {
    if (node.type === 'VariableDeclaration' && (isInFunction || node.kind !== 'var'))
      return node.declarations.flatMap(({ id }) => namesIn(id));
    const isLocal = node.type === 'ClassDeclaration' || (node.type === 'FunctionDeclaration' && isInFunction);
    return isLocal ? [node.id.name] : [];
  });

/** Code that lets later entries read and set the local variable `name`. A `const` still refuses to be set. */
const shareVariable = (name: string) =>
  `void Object.defineProperty(globalThis, '${name}', { get: () => ${name}, set: (${name}$) => ${name} = ${name}$, configurable: true });`;

// biome-ignore lint/security/noGlobalEval: running what is typed is the point, and a worker cannot reach the page
const runGlobally = globalThis.eval;

/** Resolves to the value of the entry. It is wrapped in an object, so that a promise is shown and not awaited. */
export async function evaluate(source: string): Promise<{ value: unknown }> {
  const { code, program } = parseEntry(source);
  const hasAwait = [...tokenizer(code, OPTIONS)].some(({ start, end }) => code.slice(start, end) === 'await');
  const sharing = localNames(program, hasAwait).map(shareVariable).join('');
  if (!hasAwait) return { value: runGlobally(sharing + code) };

  const last = program.body.at(-1);
  const body =
    last?.type === 'ExpressionStatement'
      ? `${code.slice(0, last.start)}; return { value: (${code.slice(last.expression.start, last.expression.end)}) }`
      : `${code}\n; return {}`;
  return runGlobally(`(async () => { ${sharing}${body} })()`);
}
