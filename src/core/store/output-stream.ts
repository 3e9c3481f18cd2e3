import { StreamDecoder } from '../screen/parser/decoder.js';
import { Parser, type Sink } from '../screen/parser/parser.js';

/** One stream of output, which may be cut within a character or a sequence. */
export class OutputStream {
  readonly parser: Parser;
  decoder: StreamDecoder;

  constructor(sink: Sink, encoding?: string) {
    this.parser = new Parser(sink);
    this.decoder = new StreamDecoder(encoding);
  }
}
