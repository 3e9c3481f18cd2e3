import { example } from './support/example.js';

export default { title: 'Adapters', tags: ['autodocs'] };

/** A termlib.js program, with only its import changed. */
export const Termlib = example('examples/Termlib', 'hello{Enter}', 'olleh');

/** An Algobit.ReadLine program. */
export const Algobit = example('examples/Algobit', 'hello{Enter}', 'HELLO');
