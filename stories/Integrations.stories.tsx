import { example } from './support/example.js';

export default { title: 'Integrations', tags: ['autodocs'] };

/** The real Ink package, running in the page. Move with the arrows, tick with Space, and quit with q. */
export const Ink = example('programs/Ink', '{Enter}{ArrowDown} ', '1 of 3 done');

/** Open find from a button, select some text, point at the link, and read the cursor. */
export const IdeControls = {
  name: 'IDE Controls',
  ...example('examples/IdeControls', 'hello{Enter}', 'You typed: hello'),
};
