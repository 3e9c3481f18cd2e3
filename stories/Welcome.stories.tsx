import { example } from './example.js';

export default { title: 'Welcome', parameters: { layout: 'fullscreen' } };

export const Welcome = example('examples/Welcome', 'dem{Tab}{Enter}', 'Your turn');
