import { example } from './support/example.js';

export default { title: 'Docs and landing pages', tags: ['autodocs'] };

const withoutScript = { skipScript: () => true };

/** `Ansi` shows output that never changes. It needs no stylesheet, and no JavaScript in the browser. */
export const StaticOutput = example('examples/StaticOutput', '', '', withoutScript);

/** A demo that types its commands over and over. It can be paused, and does not start under reduced motion. */
export const LoopingDemo = example('examples/LoopingDemo', '', '12 tests passed');

/** A player for asciicast files. Its font shrinks until the recording fits. */
export const Replay = example('examples/Replay', '', '$');
