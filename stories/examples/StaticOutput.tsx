import { Ansi } from 'react-termline/ansi';

const OUTPUT = [
  '\x1b[2m$\x1b[m npm test',
  'Running 1/2\rRunning 2/2\r\x1b[K\x1b[32m✔\x1b[m parser \x1b[2m(12 tests)\x1b[m',
  '\x1b[31m✘\x1b[m lexer: expected \x1b[42m 2 \x1b[m, got \x1b[41m 3 \x1b[m',
  '\x1b[1mReport:\x1b[m https://example.com/runs/42',
].join('\n');

export default function StaticOutput() {
  return (
    <>
      <Ansi>{OUTPUT}</Ansi>
      <Ansi theme="light">{OUTPUT}</Ansi>
      <p>
        In a sentence: <Ansi as="span">{'\x1b[1;32m12 passed\x1b[m, \x1b[31m1 failed'}</Ansi>.
      </p>
    </>
  );
}
