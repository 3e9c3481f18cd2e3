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
