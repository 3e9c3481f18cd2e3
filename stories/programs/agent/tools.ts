// The agent's tools. They work on a few files in memory.
import { tool } from 'ai';
import { z } from 'zod';

export const FILES: Record<string, string> = {
  'parser.ts': "export const parse = (line: string) => line.split(',');",
  'parser.test.ts': "expect(parse('a,\"b,c\"')).toEqual(['a', 'b,c']);",
  'package.json': '{ "scripts": { "test": "vitest run" } }',
};

export const tools = {
  readFile: tool({
    description: 'Read a file',
    inputSchema: z.object({ path: z.string() }),
    execute: ({ path }) => FILES[path] ?? `There is no file named ${path}.`,
  }),
  writeFile: tool({
    description: 'Replace the text of a file',
    inputSchema: z.object({ path: z.string(), text: z.string() }),
    needsApproval: true,
    execute({ path, text }) {
      FILES[path] = text;
      return text;
    },
  }),
  runTests: tool({
    description: 'Run the tests',
    inputSchema: z.object({}),
    needsApproval: true,
    execute: () =>
      FILES['parser.ts']!.includes('split')
        ? '✓ plain fields\n✗ a comma in quotes\n1 failed, 1 passed'
        : '✓ plain fields\n✓ a comma in quotes\n2 passed',
  }),
};

/** What a tool call is called on the screen. */
export function titleOf({ toolName, input }: { toolName: string; input: unknown }): string {
  const { path } = input as { path?: string };
  return toolName === 'runTests' ? 'Run npm test' : `${toolName === 'readFile' ? 'Read' : 'Edit'} ${path}`;
}
