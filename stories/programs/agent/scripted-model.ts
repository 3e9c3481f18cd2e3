// Stands in for a model and its tools, and needs no network.
export const FILES: Record<string, string> = {
  'parser.ts': "export const parse = (line: string) => line.split(',');",
  'parser.test.ts': "expect(parse('a,\"b,c\"')).toEqual(['a', 'b,c']);",
  'package.json': '{ "scripts": { "test": "vitest run" } }',
};

export type Step =
  | { kind: 'text'; tokens: AsyncIterable<string> }
  | { kind: 'tool'; call: string; needsPermission: boolean; result: string };

export const pause = (milliseconds: number, signal: AbortSignal) =>
  new Promise<void>((resolve, reject) => {
    setTimeout(() => (signal.aborted ? reject(signal.reason) : resolve()), milliseconds);
  });

async function* tokensOf(text: string, signal: AbortSignal) {
  for (const [token] of text.matchAll(/\s*\S{1,5}/gu)) {
    await pause(16, signal);
    yield token;
  }
}

const FIX = `It splits at **every** comma, even one in quotes. Match the fields instead:

\`\`\`ts
const fields = line.match(/"[^"]*"|[^,]+/g) ?? [];
\`\`\`

Then take the quotes off each field.`;

/** The steps of an answer. Each tool's `next` gets whether it has run. */
export async function* reply(message: string, signal: AbortSignal): AsyncGenerator<Step, void, boolean> {
  const say = (text: string): Step => ({ kind: 'text', tokens: tokensOf(text, signal) });
  const file = Object.keys(FILES).find((name) => message.includes(`@${name}`));
  await pause(400, signal);
  if (file) {
    yield { kind: 'tool', call: `Read ${file}`, needsPermission: false, result: FILES[file]! };
    yield say(file === 'parser.ts' ? FIX : `There is nothing wrong in \`${file}\`. Try \`@parser.ts\`.`);
  } else if (/test/i.test(message)) {
    yield say('I will run the tests, to see which of them fails.');
    const result = '✓ plain fields\n✗ a comma in quotes\n1 failed, 1 passed';
    const hasRun = yield { kind: 'tool', call: 'Run npm test', needsPermission: true, result };
    yield say(
      hasRun
        ? 'One fails: *a comma in quotes*. Ask me about `@parser.ts`.'
        : 'All right, I have run nothing.',
    );
  } else
    yield say(
      `You wrote: ${message}\n\nI am only a script. I can:\n\n- read a file, such as \`@parser.ts\`\n- run the **tests**`,
    );
}
