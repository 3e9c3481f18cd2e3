import { StreamDecoder } from '../screen/parser/decoder.js';
import { Parser } from '../screen/parser/parser.js';
import type { Chunk, WriteTarget } from '../screen/write-target.js';

/** One stream of output: its decoder and its parser. A chunk may end in the middle of a character or a sequence. */
export class OutputStream {
  private readonly target: WriteTarget;
  private readonly parser: Parser;
  private decoder: StreamDecoder;

  constructor(target: WriteTarget, encoding: string | undefined) {
    this.target = target;
    this.parser = new Parser(target.interpreter);
    this.decoder = new StreamDecoder(encoding);
  }

  /** Returns whether the chunks held any text. */
  write(chunks: readonly Chunk[]): boolean {
    let text = '';
    for (const chunk of chunks) text += this.decode(chunk);
    if (text) this.parser.write(text);
    return text !== '';
  }

  setEncoding(encoding: string | undefined): void {
    this.decoder = new StreamDecoder(encoding);
  }

  /** Discards any incomplete character or sequence. */
  reset(encoding: string | undefined): void {
    this.parser.reset();
    this.setEncoding(encoding);
  }

  private decode(chunk: Chunk): string {
    if (typeof chunk === 'string') return chunk;
    const { screen, interpreter } = this.target;
    const byteOrderMarks = screen.convertEol ? 'anywhere' : 'first';
    return this.decoder.decode(chunk, interpreter.handlers.isAttached ? 'nowhere' : byteOrderMarks);
  }
}
