import { example } from './example.js';

export default { title: 'Welcome', parameters: { bare: true } };

export const Welcome = example('examples/Welcome', 'dem{Tab}{Enter}', 'Your turn');
