import { expect, test } from 'vitest';
import { exampleExport } from '../../doc-example.js';

test.each([1, 5, 1000])(
  "the docs' loader removes Docker's frame headers, from chunks of %i bytes",
  async (size) => {
    const frame = (stream, text) => {
      const header = Buffer.from([stream, 0, 0, 0, 0, 0, 0, 0]);
      header.writeUInt32BE(Buffer.byteLength(text), 4);
      return Buffer.concat([header, Buffer.from(text)]);
    };
    const bytes = Buffer.concat([
      frame(1, '日本語\n'),
      frame(1, ''),
      frame(2, `${'\x1b[m'.repeat(100)}error\n`),
    ]);
    const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
      bytes.subarray(at * size, (at + 1) * size),
    );
    const fetch = async () => new Response(ReadableStream.from(chunks));
    const parts = [];
    for await (const part of exampleExport('guides/log-sources', 'dockerLog', {}, { fetch })('/logs'))
      parts.push(part);
    expect(String(Buffer.concat(parts))).toBe(`日本語\n${'\x1b[m'.repeat(100)}error\n`);
  },
);
