import { characterOf } from '../keys/names.js';
import { nextBoundary } from '../text/graphemes.js';
import type { Core } from './core.js';
import type { Read } from './reads.js';
import type { InputState } from './types.js';

const WAITING_FOR_KEY: InputState = {
  kind: 'key',
  prompt: '',
  continuationPrompt: '',
  secret: false,
  searching: false,
  ime: true,
  anchor: null,
  completions: [],
  selected: -1,
};

/** A read that ends with the first key, or the first character of a paste. */
export const keyRead = (core: Core, finish: (key: string) => void): Read => ({
  start: () => core.store.setState({ input: WAITING_FOR_KEY, message: '' }),
  key(key) {
    finish(characterOf(key) ?? key);
    return true;
  },
  paste(text) {
    const first = text.slice(0, nextBoundary(text, 0));
    if (first !== text) core.reads.unread((read) => read.paste(text.slice(first.length)));
    finish(first === '\n' ? 'Enter' : first === '\t' ? 'Tab' : first);
    return true;
  },
});
