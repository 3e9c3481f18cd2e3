import { example } from './support/example.js';

export default { title: 'Programs', tags: ['autodocs'] };

/** Any key skips the intro. Then click a command, or type "projects" and choose one. */
export const Portfolio = example('programs/Portfolio', '', 'visitor@portfolio', {
  props: { autoFocus: false }, // the script focuses it, except on a docs page
});

/** Write a block, complete a name with Tab, or start an endless loop and press Ctrl-c. */
export const PythonConsole = example(
  'programs/PythonConsole',
  'def twice(n):{Enter}return 2 * n{Enter}{Enter}twice(21){Enter}import math{Enter}math.l',
  'natural logarithm',
);

/** Type "is" or "label", press Enter to search, and Up for an earlier search. */
export const FormField = example('programs/IssueSearch', 'label:b{Tab}{Enter}is:', '2 of 4 issues');

/** Bash on files in memory, from the just-bash package. Try ls, grep, pipes and loops. Tab completes. */
export const Shell = example(
  'programs/Shell',
  'ls{Enter}cd d{Tab}{Enter}cat g{Tab}{Enter}',
  'Press Tab twice',
);

/** Give a wrong answer, and the question comes again. */
export const Form = example(
  'programs/Form',
  'My App{Enter}{Control>}u{/Control}my-app{Enter}{Enter}A{Tab}{Enter}y',
  'Created my-app',
);

/** Steer with the arrows, and pause with p. */
export const Game = example('programs/Game', '{ArrowDown}p', 'Paused');

/** It stops at the first error. Open a step, click a line's number for a permalink, or press Ctrl-f. */
export const BuildLog = example('programs/BuildLog', '', '2 errors', {
  // The address bar belongs to Storybook's window. `frameElement` is null if the story is open by itself.
  props: { page: frameElement?.ownerDocument.defaultView ?? window },
});

/** Ask a real SQLite about the table "planets". Tab completes from the schema, and Ctrl-c stops a query. */
export const SqlConsole = {
  name: 'SQL Console',
  ...example(
    'programs/SqlConsole',
    'SEL{Tab}moons, count(na{Tab}){Enter}from pl{Tab}group by moons;{Enter}',
    'moonscount(name )02',
  ),
};

/** An agent's console on the AI SDK. Type on while it answers, paste many lines or an image, or say "fix it" for a diff.
 * A question waits while you have a draft: Shift-Tab goes to it. Escape interrupts. */
export const Chat = example(
  'programs/Chat',
  'Why does @par{Enter}fail?{Enter}Run the tests{Enter}Wait, first',
  'Run npm test?',
  { skipScript: () => sessionStorage.getItem('agent-conversation') !== null },
);

/** Brackets come in pairs, results unfold, and Ctrl-c stops an endless loop. */
export const JavaScriptConsole = {
  name: 'JavaScript Console',
  ...example(
    'programs/JavaScriptConsole',
    'function twice(n) {{{Enter}return 2 * n}{Enter}{{ n: twice(21), list: [[1, 2]}{Enter}',
    'n: 42',
  ),
};

/** Type "raw", and see the bytes that each key sends to a program. */
export const Attach = example('examples/Attach', 'raw{Enter}a{ArrowUp}{Tab}', '"\\u001b[A" "\\t"');
