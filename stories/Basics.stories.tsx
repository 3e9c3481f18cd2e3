import { example } from './support/example.js';

export default { title: 'Basics', tags: ['autodocs'] };

/** The README's example: two views on one store, and hooks that print, ask and override a key. */
export const FirstApp = example('examples/FirstApp', 'hello{Enter}', 'You typed: hello');

/** One element is a whole command line. */
export const DropIn = example('examples/DropIn', 'hello{Enter}you{Enter}', 'you typed hello');

/** A table of commands brings help, completion and suggestions for typos. */
export const Commands = example(
  'examples/Commands',
  'hlep{Enter}help{Enter}gr{Tab}w{Tab}--loud{Enter}',
  'HELLO, WORLD!',
);

/** Both views show the same log and the same line. */
export const OneStore = example('examples/OneStore', 'shared{Enter}and a draft', 'derahs');

/** A button asks with useGets, and a checkbox turns a useKeymap override on and off. */
export const Hooks = example('examples/Hooks', 'today is {F2}{Enter}', 'You typed: today is');

/** The terminal's state is a zustand store. Read it with useStore, or subscribe to a part of it. */
export const Subscribe = example('examples/Subscribe', 'one{Enter}two{Enter}three', 'Before it: one');

/** Each terminal has its own line, history and log. */
export const TwoTerminals = example('examples/TwoTerminals', 'hello{Enter}', 'sent');

/** The log, the draft and the scroll position outlast hiding and unmounting. A double click takes a whole path. */
export const AnyPage = example('examples/AnyPage', 'draft', '> draft');
