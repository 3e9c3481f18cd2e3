/** A value as plain data, which can leave the worker. */
export interface Inspected {
  label: string;
  kind: string;
  children?: [name: string, value: Inspected][];
  /** How many more children there are. */
  omitted?: number;
}

const MAX_DEPTH = 8;
const MAX_CHILDREN = 1000;
/** The most values in one result, however they are nested. */
const MAX_VALUES = 5000;
const SUMMARY_CHILDREN = 5;

function labelOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function')
    return /^class\b/.test(String(value)) ? `class ${value.name}` : `function ${value.name}()`;
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `Array(${value.length})`;
  const hasOwnText = Object(value) !== value || [Error, Date, RegExp].some((type) => value instanceof type);
  return hasOwnText ? String(value) : (Object(value).constructor?.name ?? 'Object');
}

/** The names and values inside an object. Getters are not called, since they could throw or change something. */
function entriesOf(value: object): [unknown, unknown][] {
  if (value instanceof Map) return [...value];
  if (value instanceof Set) return [...[...value].entries()];
  return Object.keys(value).map((name) => {
    const property = Object.getOwnPropertyDescriptor(value, name)!;
    return [name, property.get ?? property.value];
  });
}

export function inspect(value: unknown, parents: unknown[] = [], budget = { left: MAX_VALUES }): Inspected {
  const own = { label: labelOf(value), kind: typeof value };
  if (typeof value !== 'object' || !value) return own;
  if (parents.includes(value)) return { ...own, label: '[Circular]' };
  const entries = entriesOf(value);
  if (!entries.length) return own;
  const shown = entries.slice(0, parents.length < MAX_DEPTH ? Math.min(MAX_CHILDREN, budget.left) : 0);
  budget.left -= shown.length;
  return {
    ...own,
    children: shown.map(([name, child]) => [
      typeof name === 'string' ? name : labelOf(name),
      inspect(child, [...parents, value], budget),
    ]),
    ...(shown.length < entries.length && { omitted: entries.length - shown.length }),
  };
}

/** A value on one line, with its first few children. */
export function summaryOf({ label, children, omitted = 0 }: Inspected): string {
  if (!children) return label;
  const parts = children.slice(0, SUMMARY_CHILDREN).map(([name, child]) => `${name}: ${child.label}`);
  if (parts.length < children.length + omitted) parts.push('…');
  return `${label} { ${parts.join(', ')} }`;
}
