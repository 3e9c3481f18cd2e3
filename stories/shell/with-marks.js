import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const quoted = (path) => `'${path.replaceAll("'", "'\\''")}'`;
const source = (shell) => `source ${quoted(join(import.meta.dirname, `marks.${shell}`))}`;

/** Writes start-up files that last as long as the server. Returns their folder. */
function startUpFiles(files) {
  const folder = mkdtempSync(join(tmpdir(), 'termline-'));
  for (const [name, lines] of Object.entries(files))
    writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
  return folder;
}

const SHELLS = {
  bash: () => ({
    args: ['--rcfile', join(startUpFiles({ rc: ['[ -f ~/.bashrc ] && . ~/.bashrc', source('bash')] }), 'rc')],
  }),
  zsh() {
    const home = process.env.ZDOTDIR ? quoted(process.env.ZDOTDIR) : '~';
    const own = (name) => `[[ -f ${home}/${name} ]] && source ${home}/${name}`;
    const files = {
      '.zshenv': [own('.zshenv')],
      '.zshrc': [`ZDOTDIR=${home}`, own('.zshrc'), source('zsh')],
    };
    return { env: { ZDOTDIR: startUpFiles(files) } };
  },
  // From version 4 on, it marks its commands by itself.
  fish: () => ({ args: ['--init-command', `string match -q '3.*' $version; and ${source('fish')}`] }),
};

/** The arguments and variables that make a shell read its usual set-up, and then mark its commands. */
export const withMarks = (command) => ({ args: [], env: {}, ...SHELLS[basename(command)]?.() });
