// The AI SDK's mock model, with a script, so that the story needs no network. A real app imports a provider's model.
import { simulateReadableStream } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { FILES } from './tools.js';

type Prompt = Parameters<MockLanguageModelV3['doStream']>[0]['prompt'];
type Chunk =
  Awaited<ReturnType<MockLanguageModelV3['doStream']>>['stream'] extends ReadableStream<infer Part>
    ? Part
    : never;

interface Reply {
  text?: string;
  call?: { toolName: string; input: object };
}

const FIXED = `export const parse = (line: string) =>
  (line.match(/"[^"]*"|[^,]+/g) ?? []).map((field) => field.replace(/^"|"$/g, ''));`;

const ADVICE = `It splits at **every** comma, even one in quotes. Match the fields instead:

\`\`\`ts
const fields = line.match(/"[^"]*"|[^,]+/g) ?? [];
\`\`\`

Then take the quotes off each field. Say **fix it**, and I will.`;

function replyToMessage(text: string, images: number): Reply {
  const lines = text.split('\n').length;
  const path = Object.keys(FILES).find((name) => text.includes(`@${name}`));
  if (images || lines > 3)
    return { text: `I got ${lines} line(s), ${text.length} characters and ${images} image(s).` };
  if (path) return { call: { toolName: 'readFile', input: { path } } };
  if (/fix/i.test(text))
    return { call: { toolName: 'writeFile', input: { path: 'parser.ts', text: FIXED } } };
  if (/test/i.test(text))
    return {
      text: 'I will run the tests, to see which of them fails.',
      call: { toolName: 'runTests', input: {} },
    };
  return {
    text: `You wrote: ${text}\n\nI am only a script. I can:\n\n- read a file, such as \`@parser.ts\`\n- **fix** the parser\n- run the **tests**`,
  };
}

function replyToResult(toolName: string, result: string | undefined): Reply {
  if (result === undefined) return { text: 'All right, I have done nothing.' };
  if (toolName === 'writeFile') return { text: 'Done. Ask me to run the **tests**.' };
  if (toolName === 'readFile')
    return { text: result.includes('split') ? ADVICE : 'There is nothing wrong in it.' };
  return {
    text: result.includes('failed')
      ? 'One fails: *a comma in quotes*. Ask me about `@parser.ts`.'
      : 'All tests pass.',
  };
}

function replyTo(prompt: Prompt): Reply {
  const parts = [prompt.at(-1)!.content].flat().filter((part) => typeof part !== 'string');
  const result = parts.find((part) => part.type === 'tool-result');
  if (result)
    return replyToResult(result.toolName, result.output.type === 'text' ? result.output.value : undefined);
  const text = parts.map((part) => (part.type === 'text' ? part.text : '')).join('');
  return replyToMessage(text, parts.filter((part) => part.type === 'file').length);
}

function* chunksOf({ text, call }: Reply): Generator<Chunk> {
  if (text) {
    yield { type: 'text-start', id: 'text' };
    for (const [delta] of text.matchAll(/\s*\S{1,5}/gu)) yield { type: 'text-delta', id: 'text', delta };
    yield { type: 'text-end', id: 'text' };
  }
  if (call)
    yield {
      type: 'tool-call',
      toolCallId: `call-${Math.random()}`,
      toolName: call.toolName,
      input: JSON.stringify(call.input),
    };
  const usage = {
    inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
    outputTokens: { total: 0, text: 0, reasoning: 0 },
  };
  yield { type: 'finish', finishReason: { unified: call ? 'tool-calls' : 'stop', raw: undefined }, usage };
}

export const model = new MockLanguageModelV3({
  doStream: async ({ prompt }) => ({
    stream: simulateReadableStream({
      chunks: [...chunksOf(replyTo(prompt))],
      initialDelayInMs: 400,
      chunkDelayInMs: 16,
    }),
  }),
});
