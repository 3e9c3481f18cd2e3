// Records what the real xterm makes of generated sequences, for xterm-cases.test.ts. From the checkout:
//   xvfb-run xterm -geometry 10x6 -xrm '*disallowedWindowOps:' -xrm '*checksumExtension: 7' -e node test/core/screen/record-xterm.js
import { execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

const [COLS, ROWS] = [10, 6];
const [count = 600, path = 'test/cases/xterm.jsonl'] = process.argv.slice(2);

let state = 1;
function random(below) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * below);
}
const pick = (list) => list[random(list.length)];
const number = () => pick(['', '', '1', '2', '3', '5', '20']);
const corner = () => `${1 + random(ROWS)};${1 + random(COLS)}`;

// Where a wrap is pending, our erasing differs on purpose, so it comes after a move.
const makers = [
  () => pick(['a', 'bcd', 'efghijk', 'lmnopqrstuvwxyz']),
  () => pick(['a', 'bcd', 'efghijk', 'lmnopqrstuvwxyz']),
  () => pick(['\r', '\n', '\b', '\x1bD', '\x1bE', '\x1bM', '\x1b7', '\x1b8', '\x1b[C\x1b6', '\x1b[D\x1b9']),
  () => `\x1b[${number()}${pick([...'@ABCDEFGLMPSTX`ade', ' @', ' A', "'}", "'~"])}`,
  () =>
    `\x1b[${corner()}H${pick(['', '', '\x1b[K', '\x1b[1K', '\x1b[?K', '\x1b[?2K', '\x1b[?J', '\x1b[?1J', '\x1b[J', '\x1b[Z'])}`,
  () => `\x1b[${random(4)};${random(ROWS + 1)}r`,
  () => `\x1b[?69h\x1b[${random(5)};${random(COLS + 1)}s`,
  () => `\x1b[${pick(['4', '?6', '?6', '?7', '?45', '?69', '?47', '?1047', '?1049'])}${pick([...'hl'])}`,
  () => `\x1b[${random(2)}"q`,
  () =>
    pick([
      `\x1b[${corner()};${corner()}$z`,
      `\x1b[37;${corner()};${corner()}$x`,
      `\x1b[${corner()};${corner()}\${`,
      `\x1b[${corner()};${corner()};1;${corner()};1$v`,
    ]),
];

let received = '';
process.stdin.setRawMode(true).on('data', (data) => {
  received += data;
});
async function ask(text) {
  received = '';
  process.stdout.write(`${text}\x1b[5n`);
  while (!received.endsWith('\x1b[0n')) await new Promise(setImmediate);
  return received;
}

execSync('stty -opost', { stdio: 'inherit' });
const cells = Array.from(
  { length: COLS * ROWS },
  (_, at) => `${Math.floor(at / COLS) + 1};${(at % COLS) + 1}`,
);
const cases = [];
for (let at = 0; at < count; at++) {
  const pieces = Array.from({ length: 14 }, () => pick(makers)());
  // Even a full reset leaves the alternate screen and its saved cursor as they were.
  await ask('\x1bc\x1b[?47h\x1b[2J\x1b7\x1b[?47l\x1b[2J\x1b7');
  const answer = await ask(
    `${pieces.join('')}\x1b[6n\x1b[?6l${cells.map((cell) => `\x1b[1;1;${cell};${cell}*y`).join('')}`,
  );
  const text = Array.from(answer.matchAll(/!~(\w+)/g), ([, sum]) =>
    String.fromCharCode(Number.parseInt(sum, 16) || 32),
  ).join('');
  const rows = text.match(/.{10}/gs).map((row) => row.trimEnd());
  cases.push(`${JSON.stringify({ pieces, rows, cursor: /\[(\d+;\d+)R/.exec(answer)[1] })}\n`);
}
writeFileSync(path, cases.join(''));
process.exit();
