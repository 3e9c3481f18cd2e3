import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Starts the example's server, with bash in a home of its own. Its page must have been built. */
export async function startShellServer(
  script = join(import.meta.dirname, '../stories/shell/server.js'),
  command = [],
) {
  const home = mkdtempSync(join(tmpdir(), 'shell-'));
  for (const name of ['.bashrc', '.bash_profile']) writeFileSync(join(home, name), "PS1='ready$ '\n");
  const env = { PATH: process.env.PATH, HOME: home, SHELL: 'bash', LANG: 'C.UTF-8', TMUX_TMPDIR: home };
  const child = spawn(process.execPath, [script, ...command], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [address] = await once(child.stdout, 'data');
  return {
    home,
    url: String(address).trim(),
    async close() {
      if (child.kill()) await once(child, 'exit');
      // bash may still be writing its history. Unlike `rmSync`, `rm` lists the folder again when it retries.
      await rm(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
