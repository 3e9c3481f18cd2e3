// The values that controls can choose. "Show code" copies these declarations, so each must stand alone, with no empty line in it.
import { createCommands, type Keymap, type LineContext, type LinkRule, type Theme } from 'react-termline';

export async function respond(line: string, { terminal }: LineContext) {
  if (line === 'wait') await new Promise((resolve) => setTimeout(resolve, 3000));
  else if (line === 'fail') throw new Error('That went wrong.');
  else if (line === 'clear') terminal.print('\x1b[2J\x1b[H');
  else if (line === 'demo') {
    terminal.println('\x1b[1;31mBold red\x1b[m, \x1b[90mgrey\x1b[m and issue #12');
    terminal.println('Sentences that are longer than one row wrap. '.repeat(3));
    terminal.print(new TextEncoder().encode('Bytes: café\nThe end.\n'));
  } else terminal.println(`You typed: ${line}`);
}

export const shout = (line: string, { terminal }: LineContext) => terminal.println(line.toUpperCase());

export const logEvent = (detail?: unknown) => console.log(detail);

export const completeFruit = () => ['apple', 'apricot', 'avocado', 'banana'];

export const customKeys: Keymap = { F2: 'kill-whole-line' };

export const highlightNumbers = (text: string) => text.replace(/\d+/g, '\x1b[33m$&\x1b[m');

export const issueLinks: LinkRule[] = [{ pattern: /#(\d+)/, onActivate: ([, id]) => alert(`Issue ${id}`) }];

export const paper: Theme = { background: '#fbf6e9', foreground: '#3b352a', red: '#a3261b' };

export const gitHistory = ['git status', 'git push'];

export const commands = createCommands({
  start: { description: 'Start the server, until Ctrl-c', run: () => new Promise(() => {}) },
  status: { description: 'Show what is running', run: () => 'All is well.' },
  stats: {
    description: 'Print a long report',
    run: () => Array.from({ length: 30 }, (_, index) => `Day ${index + 1}: no errors`).join('\n'),
  },
});

export const statusWords = (isRunning: boolean, exitCode?: number) =>
  isRunning ? 'busy' : `exit ${exitCode}`;

export const requests = Array.from(
  { length: 200 },
  (_, index) => `GET /items/${index} ${index % 7 ? 200 : 404}`,
).join('\n');

export const countWithSlash = (current: number, total: number) => `${current}/${total}`;

export const shellKeys = ['Tab', { key: 'Ctrl-c', label: '^C' }, '|', '~', 'ArrowUp'];

export const buildLog = [
  '::group::Install',
  'added 640 packages',
  '::endgroup::',
  ...Array.from({ length: 20 }, (_, index) => `Compiled part ${index + 1}`),
  '::error::The types are wrong.',
  '$ npm test',
  ...Array.from({ length: 20 }, (_, index) => `\x1b[32m✓\x1b[m test ${index + 1}`),
  '\x1b[1;31m✗\x1b[m the total includes the delivery charge \x1b[90m(see #12)\x1b[m',
  'Sentences that are longer than one row wrap. '.repeat(3),
  'Finished',
]
  .map((line) => `2026-05-14T11:19:20Z ${line}\n`)
  .join('');

export const commandSections = [{ start: /^\$ (.*)/ }];

export const failedTests = { error: /^✗/ };

export const germanLabels = { timestampsLabel: 'Zeitstempel', nextErrorLabel: 'Nächster Fehler' };
