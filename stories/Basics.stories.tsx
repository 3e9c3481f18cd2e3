import { example } from './example.js';

export default { title: 'Basics', tags: ['autodocs'] };

/** One element is a whole command line. */
export const DropIn = example('examples/DropIn', 'hello{Enter}you{Enter}', 'you typed hello');

/** A table of commands brings help, completion and suggestions for slips. */
export const Commands = example(
  'examples/Commands',
  'hlep{Enter}help{Enter}gr{Tab}w{Tab}--loud{Enter}',
  'HELLO, WORLD!',
);

/** Both views show the same log and the same line. */
export const OneStore = example('examples/OneStore', 'shared{Enter}and a draft', 'derahs');

/** Buttons outside the terminal print and ask. */
export const Hooks = example('examples/Hooks', 'typed{Enter}', '5 characters');

/** Each has its own line, history and log. */
export const TwoTerminals = example('examples/TwoTerminals', 'hello{Enter}', 'sent');

/** The log, the draft and the scroll position outlast hiding and unmounting. A double click takes a whole path. */
export const AnyPage = example('examples/AnyPage', 'draft', '> draft');
