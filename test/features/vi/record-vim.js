// Records what Vim makes of generated commands, for vi.test.ts. From the checkout: node test/features/vi/record-vim.js
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const [count = 1500, path = 'test/cases/vim.jsonl', seed = 1] = process.argv.slice(2);

let state = Number(seed);
function random(below) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * below);
}
const pick = (list) => list[random(list.length)];
const some = (most, make) => Array.from({ length: 1 + random(most) }, make);

const WORDS = [
  'git',
  'a.b',
  '--force',
  'f(x, [1])',
  '"fix it"',
  "'y'",
  '{ k: (v) }',
  '<b>',
  'foo_bar',
  'é',
  '日本かな',
  'x',
];
const line = () => pick(['', '', '', '  ']) + some(4, () => pick(WORDS)).join(pick([' ', ' ', '  ']));
const times = () => pick(['', '', '', '2', '3']);
const motion = () =>
  pick([
    times() + pick([...'hlwbeWBE|;,']),
    pick([...'0^$%']),
    times() + pick([...'fFtT']) + pick([...'o. (x']),
  ]);
const object = () => pick([...'ia']) + pick([...'wwWW"\'()b[{B<']);
const target = () => pick([motion(), motion(), object()]);
const typed = () => `${pick(['q', 'Z 7', '日', ''])}\x1b`;
const commands = [
  motion,
  motion,
  () => pick([...'dy']) + target(),
  () => times() + pick(['x', 'X', 'D', '~', 'p', 'P', 'dd', 'yy', 'rq', 'dj', 'dk', 'u', '.']),
  // If the motion fails, what follows would be read as commands, so nothing is typed.
  () => `c${target()}\x1b`,
  () => pick([times() + pick([...'iaIARsoO']), 'cw', 'cc', 'C', 'S']) + typed(),
];

const cases = Array.from({ length: Number(count) }, () => ({
  text: random(3) ? line() : some(3, () => (random(6) ? line() : '')).join('\n'),
  commands: [`${1 + random(3)}b`, ...some(4, () => pick(commands)())],
}));

const folder = mkdtempSync(join(tmpdir(), 'vim-'));
writeFileSync(join(folder, 'in'), JSON.stringify(cases));
writeFileSync(
  join(folder, 'run.vim'),
  `set encoding=utf-8 belloff=all
  let out = []
  for each in json_decode(readfile('in')[0])
    enew!
    setlocal undolevels=-1
    call setline(1, split(each.text, "\\n", 1))
    call feedkeys("Go\\<Esc>\\"_dd", 'ntx')
    setlocal undolevels=99
    call setreg('"', '')
    call setcharsearch({'char': '~'})
    call feedkeys("GA\\<Esc>", 'ntx')
    for keys in each.commands
      let &l:undolevels = &l:undolevels
      silent! call feedkeys(keys, 'ntx')
    endfor
    call add(out, [getline(1, '$'), line('.'), strpart(getline('.'), 0, col('.') - 1)])
  endfor
  call writefile([json_encode(out)], 'out')
  qall!`,
);
execFileSync('vim', ['-u', 'NONE', '-i', 'NONE', '-N', '-n', '--not-a-term', '-S', 'run.vim'], {
  cwd: folder,
  stdio: 'ignore',
});
const answers = JSON.parse(readFileSync(join(folder, 'out'), 'utf8'));
rmSync(folder, { recursive: true });

const recorded = cases.map((each, at) => {
  const [lines, row, before] = answers[at];
  const cursor = [...lines.slice(0, row - 1), before].join('\n').length;
  return `${JSON.stringify({ ...each, expect: { text: lines.join('\n'), cursor } })}\n`;
});
writeFileSync(path, recorded.join(''));
