import { example } from './support/example.js';

export default { title: 'Your own input', tags: ['autodocs'] };

// The script must not press Enter, which would add to the visitor's stored history.
/** useReadline in a plain input. Try Ctrl-a, Alt-d, Ctrl-y, Up and Ctrl-r. */
export const SearchBox = example('examples/SearchBox', 'label:b{Tab}crash i', 'Look in titles only');

/** useReadline in a controlled textarea, with @mentions in the menu. */
export const ChatComposer = example(
  'examples/Composer',
  'The build is green, @re{Enter}{Enter}Over to @d',
  'The docs team',
);
