import { example } from './example.js';

export default { title: 'Welcome', parameters: { layout: 'fullscreen', options: { showPanel: false } } };

export const Welcome = example('examples/Welcome', 'dem{Tab}{Enter}', 'Your turn');
