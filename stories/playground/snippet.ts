// Writes the code for "Show code" from the element that a playground renders, so the two cannot differ.
import { Children, type ReactElement, type ReactNode } from 'react';
import * as kit from 'react-termline';
import * as values from './values.js';
import valuesSource from './values.ts?raw';

type Element = ReactElement<{ children?: ReactNode }>;

const DECLARATIONS = valuesSource.trim().split('\n\n').slice(1);
const TYPES = valuesSource.match(/\btype \w+/g) ?? [];

/** The expression for each value that has a name, such as `viKeymap` or `commands.onLine`. */
const NAMES = new Map<unknown, string>([
  ...Object.entries({ ...kit, ...values }).map(([name, value]) => [value, name] as const),
  ...Object.entries(values.commands).map(([name, value]) => [value, `commands.${name}`] as const),
]);

function writeProp(name: string, value: unknown): string {
  if (value === true) return name;
  if (NAMES.has(value)) return `${name}={${NAMES.get(value)}}`;
  if (typeof value === 'function') throw new Error(`The function for ${name} must be declared in values.ts.`);
  const isPlainText = typeof value === 'string' && !/["&\x00-\x1f]/.test(value);
  return isPlainText ? `${name}="${value}"` : `${name}={${JSON.stringify(value)}}`;
}

const indent = (lines: string[]) => lines.map((line) => `  ${line}`);

function writeElement({ type, props: { children, ...props } }: Element): string[] {
  const tag = typeof type === 'string' ? type : NAMES.get(type);
  const attributes = Object.entries(props).map(([name, value]) => writeProp(name, value));
  const inner = (Children.toArray(children) as Element[]).flatMap(writeElement);
  const end = inner.length ? '>' : ' />';
  const oneLine = [`<${tag}`, ...attributes].join(' ') + end;
  const opening = oneLine.length <= 80 ? [oneLine] : [`<${tag}`, ...indent(attributes), end.trim()];
  return inner.length ? [...opening, ...indent(inner), `</${tag}>`] : opening;
}

/** A whole file that renders `element`. */
export function snippetOf(element: Element): string {
  const jsx = indent(indent(writeElement(element))).join('\n');
  const withoutStrings = (code: string) => code.replace(/"(?:\\.|[^"\\])*"|'.*?'/g, '');
  const declarations = DECLARATIONS.filter((code) =>
    withoutStrings(jsx).match(`=\\{${/(?:const|function) (\w+)/.exec(code)![1]}\\b`),
  ).map((code) => code.replace(/^export /, ''));
  const body = [...declarations, `export default function App() {\n  return (\n${jsx}\n  );\n}`].join('\n\n');
  const imports = [...Object.keys(kit), ...TYPES].filter((name) =>
    withoutStrings(body).match(`(?:[<{=:] ?)${name.replace('type ', '')}\\b`),
  );
  return `import { ${imports.join(', ')} } from 'react-termline';\nimport 'react-termline/styles.css';\n\n${body}\n`;
}
