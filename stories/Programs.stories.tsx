import { example } from './example.js';

export default { title: 'Programs', tags: ['autodocs'] };

/** A shell over a file tree in memory, with path completion. */
export const Shell = example(
  'programs/Shell',
  'ls{Enter}cd d{Tab}{Enter}cat g{Tab}{Enter}',
  'Press Tab twice',
);

/** Questions that are asked until the answer is valid. */
export const Form = example(
  'programs/Form',
  'My App{Enter}{Control>}u{/Control}my-app{Enter}{Enter}A{Tab}{Enter}y',
  'Created my-app',
);

/** Snake, full screen, on getc. */
export const Game = example('programs/Game', '{ArrowDown}p', 'Paused');

/** Open a step, click a line's number for a permalink, or press Ctrl-f. */
export const BuildLog = example('programs/BuildLog', '', 'Clean up');

/** A real SQLite, with multi-line entry, highlighting and completion from the schema. */
export const SqlConsole = example(
  'programs/SqlConsole',
  'SEL{Tab}moons, count(na{Tab}){Enter}from pl{Tab}group by moons;{Enter}',
  'moonscount(name )02',
);

/** Streamed answers that wrap between words, and buttons that leave the draft alone. */
export const Chat = example('programs/Chat', 'Hello{Enter}', 'stops it.');

/** A typed-out intro, clickable commands, a list to choose from, and cards as high as they need to be. */
export const Portfolio = example('programs/Portfolio', 'show b{Tab}{Enter}projects{Enter}', 'Which one?');

/** A command hands the terminal to a program that gets raw bytes, and takes it back. There is no server. */
export const Attach = example('examples/Attach', 'raw{Enter}a{ArrowUp}{Tab}', '"\\u001b[A" "\\t"');
