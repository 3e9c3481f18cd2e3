// Real shells in a pty, each with a short script that marks commands the way a known terminal's script does.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawn } from '@lydell/node-pty';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createTerminal, textBetween, watchCommands } from '../../../src/index.js';
import { attach } from '../../../src/tty/index.js';

const ours = (shell) => `source '${join(import.meta.dirname, `../../../stories/shell/marks.${shell}`)}'`;
const SET_UPS = [
  [
    'bash',
    'P for prompts',
    String.raw`PS1='\[\e]133;P;k=i\a\]$ \[\e]133;B\a\]'; PS2='\[\e]133;P;k=s\a\]> \[\e]133;B\a\]'; PS0='\e]133;C;\a'
    PROMPT_COMMAND='printf "\e]133;D;$?;aid=1\a\e]133;A;cl=m\a\e]1337;CurrentDir=$PWD\a"'`,
  ],
  [
    'bash',
    'our lines after a theme that sets the prompt each time',
    `PROMPT_COMMAND='PS1="$ ";'; ${ours('bash')}`,
  ],
  [
    'zsh',
    'a quoted command and no B',
    String.raw`PS1=$'%{\e]133;A\a%}$ '; preexec() { printf '\e]133;C;cmdline=%q\a' $1 }
    precmd() { printf '\e]133;D;%s\a\e]7;kitty-shell-cwd://host%s\a' $? $PWD }`,
  ],
  [
    'zsh',
    'an unmarked right prompt',
    String.raw`PS1=$'%{\e]133;A\a%}$ %{\e]133;B\a%}'; PS2=$'%{\e]133;A;k=s\a%}> %{\e]133;B\a%}'; RPS1='ok %T'
    preexec() { printf '\e]133;C\a' }; precmd() { printf '\e]133;D;%s\a\e]7;file://%s\a' $? $PWD }`,
  ],
  ['zsh', 'our lines after a prompt that ends in %', `PS1='$ %'; ${ours('zsh')}`],
];

test.for(SET_UPS)('%s with %s', async ([shell, , script], { skip }) => {
  skip(!!spawnSync(shell, ['-c', '']).error, `${shell} is not installed.`);
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'marks-')));
  writeFileSync(join(home, `.${shell}rc`), `${script}\n`);
  const terminal = createTerminal({ cols: 50 });
  const pty = spawn(shell, [], {
    cols: 50,
    rows: 24,
    cwd: home,
    env: { HOME: home, PATH: process.env.PATH, TERM: 'xterm-256color', LANG: 'C.UTF-8' },
  });
  onTestFinished(async () => {
    await new Promise((resolve) => pty.onExit(resolve) && pty.kill());
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  const ended = [];
  watchCommands(terminal, {
    onEnd: ({ command, cwd, exitCode, start, end }) =>
      ended.push([command, cwd, exitCode, textBetween(terminal, start, end)]),
  });
  attach(terminal, { onData: (data) => pty.write(data) });
  // Both shells turn bracketed paste on when they are ready for a line.
  let output = '';
  pty.onData((data) => {
    output += data;
    terminal.print(data);
  });
  const lines = ['echo  日本; false', 'for i in 1 2', 'do echo $i', 'done', 'printf abc'];
  for (const [index, line] of lines.entries()) {
    await vi.waitFor(() => expect(output.split('\x1b[?2004h').length).toBe(index + 2), 20_000);
    terminal.press(...line, 'Enter');
  }
  await vi.waitFor(() => expect(ended).toHaveLength(3), 20_000);
  expect(ended).toEqual([
    ['echo  日本; false', home, 1, '日本\n'],
    ['for i in 1 2\ndo echo $i\ndone', home, 0, '1\n2\n'],
    ['printf abc', home, 0, 'abc'],
  ]);
});
