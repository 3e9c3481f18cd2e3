import { characterOf } from '../keys/names.js';
import { nextBoundary } from '../text/graphemes.js';
import type { Delivery, Read } from './queue.js';
import type { InputState } from './read-types.js';

export const WAITING_FOR_KEY: InputState = {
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

const KEY_FOR_CONTROL: Record<string, string> = { '\n': 'Enter', '\t': 'Tab' };

export interface KeyHost {
  /** Shows that the terminal is waiting for a key. */
  awaitKey(): void;
  /** Puts back input that the read could not use. */
  unread(deliver: Delivery): void;
}

/** A read that ends with the first key, or the first character of a paste. */
export const keyRead = (host: KeyHost, finish: (key: string) => void): Read => ({
  start: host.awaitKey,
  key(key) {
    finish(characterOf(key) ?? key);
    return true;
  },
  paste(text) {
    const first = text.slice(0, nextBoundary(text, 0));
    if (first !== text) host.unread((read) => read.paste(text.slice(first.length)));
    finish(KEY_FOR_CONTROL[first] ?? first);
    return true;
  },
});
