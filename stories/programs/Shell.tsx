import { Bash, getCommandNames } from 'just-bash/browser';
import { useState } from 'react';
import { CommandMarks, type Completer, type LineContext, pathCompleter, TermScreen } from 'react-termline';
import 'react-termline/styles.css';

const HOME = '/home/guest';
const FILES = {
  [`${HOME}/README.md`]: '# Files in memory\n',
  [`${HOME}/docs/guide.txt`]: 'Press Tab twice to list what is in a folder.\n',
  [`${HOME}/docs/to do.txt`]: 'Try: grep -ri tab . | wc -l\n',
  [`${HOME}/src/main.ts`]: "console.log('hello');\n",
};
const COMMANDS = [...getCommandNames(), 'cd', 'export', 'unset'];

function createShell() {
  // The script runs on the page's thread, so a low limit ends an endless loop before the page feels stuck.
  const bash = new Bash({
    files: FILES,
    cwd: HOME,
    env: { HOME },
    executionLimits: { maxCommandCount: 10_000 },
  });
  // Each `exec` starts a new shell on the same files, so the variables and the folder are carried over here.
  let env = bash.getEnv();
  const cwd = () => env.PWD ?? HOME;

  async function onLine(line: string, { terminal, signal, setExitCode }: LineContext) {
    const result = await bash.exec(line, { env, replaceEnv: true, cwd: cwd(), signal });
    if (signal.aborted) return;
    env = result.env;
    setExitCode(result.exitCode);
    terminal.print(result.stdout);
    if (result.stderr) terminal.print(`\x1b[31m${result.stderr}\x1b[m`);
  }

  const completePath = pathCompleter({
    async list(directory) {
      const path = bash.fs.resolvePath(cwd(), directory.replace(/^~(?=\/)/, HOME) || '.');
      const entries = await bash.fs.readdirWithFileTypes?.(path).catch(() => []);
      return (entries ?? []).map(({ name, isDirectory }) => ({ name, directory: isDirectory }));
    },
  });

  const complete: Completer = (word, context) => {
    const isCommand = /(^|[|;&])\s*[\w-]*$/.test(context.text.slice(0, context.cursor));
    return isCommand ? COMMANDS : completePath(word, context);
  };

  const prompt = () => `\x1b[34m${cwd().replace(new RegExp(`^${HOME}(?=/|$)`), '~')}\x1b[m $ `;
  return { onLine, complete, prompt };
}

export default function Shell() {
  const [shell] = useState(createShell);
  return (
    <TermScreen
      {...shell}
      rows={16}
      greeting="Files and variables last until you reload. Functions and aliases last for one line."
      wrapWords
      suggest
    >
      <CommandMarks />
    </TermScreen>
  );
}
