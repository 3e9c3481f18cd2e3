import { example } from './example.js';

export default { title: 'Your own input', tags: ['autodocs'] };

/** useReadline in a plain input. Try Ctrl-a, Alt-d, Ctrl-y, Up and Ctrl-r. */
export const SearchBox = example('examples/SearchBox', 'label:b{Tab}crash{Enter} i', 'Look in titles only');

/** useReadline in a controlled textarea, with @mentions in the menu. */
export const ChatComposer = example(
  'examples/Composer',
  'The build is green, @re{Enter}{Enter}Over to @d',
  'The docs team',
);
