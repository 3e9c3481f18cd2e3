/** A value as plain data, which can leave the worker. */
export interface Inspected {
  label: string;
  kind: string;
  children?: [name: string, value: Inspected][];
}

const DEPTH = 4;
const MOST_CHILDREN = 50;

function labelOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `function ${value.name}()`;
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `Array(${value.length})`;
  const speaksForItself =
    Object(value) !== value || [Error, Date, RegExp].some((type) => value instanceof type);
  return speaksForItself ? String(value) : (Object(value).constructor?.name ?? 'Object');
}

export function inspect(value: unknown, above: unknown[] = []): Inspected {
  const own = { label: labelOf(value), kind: typeof value };
  if (typeof value !== 'object' || !value || above.length >= DEPTH) return own;
  if (above.includes(value)) return { ...own, label: '[Circular]' };
  const entries = value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value);
  const children = entries
    .slice(0, MOST_CHILDREN)
    .map(([name, each]): [string, Inspected] => [String(name), inspect(each, [...above, value])]);
  return children.length ? { ...own, children } : own;
}

/** On one line, as far as its children. */
export const summaryOf = ({ label, children }: Inspected): string =>
  children ? `${label} { ${children.map(([name, each]) => `${name}: ${each.label}`).join(', ')} }` : label;
