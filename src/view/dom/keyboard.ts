// The browser quirks of keys and input methods, for the views and for `useReadline` alike.
import { latinOf, nameOfEvent } from '../../core/keys/events.js';
import type { InputSource } from '../../core/reads/input-source.js';
import { listen } from './listen.js';

/** The `keyCode` of every key that an input method has taken. */
const IME_KEY_CODE = 229;

/** Whether an input method has taken a key. Safari marks the Enter that confirms a composition only by its `keyCode`. */
export const isImeKey = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === IME_KEY_CODE;

interface KeyContext {
  readonly isMac: boolean | undefined;
  readonly optionAsAlt: boolean | undefined;
  /** Whether letters are commands, as in vi's command mode. A letter of another script then counts by its key. */
  readonly takesCommands: boolean | undefined;
}

/** The name of a key. It is `undefined` for a key that types text, because text arrives with `beforeinput`. */
export const keyNameOf = (
  event: KeyboardEvent,
  { isMac, optionAsAlt, takesCommands }: KeyContext,
): string | undefined =>
  nameOfEvent(event, !!isMac, optionAsAlt) ?? (takesCommands ? latinOf(event) : undefined);

interface CompositionEvents {
  /** Called before the composition counts as active. */
  onStart(): void;
  /** Called after it has ended. The element then holds the composed text. */
  onEnd(): void;
  /** Ends the composition early, because the app is about to edit the line. */
  commit(): void;
}

/** Tracks whether an input method is composing text in an element, and tells the terminal through its `InputSource`. */
export class Composition {
  readonly stop: () => void;
  readonly #source: InputSource;
  readonly #events: CompositionEvents;
  #isActive = false;

  constructor(element: HTMLElement, source: InputSource, events: CompositionEvents) {
    this.#source = source;
    this.#events = events;
    // A browser may send no `compositionend` when focus leaves.
    const stopListening = listen(element, {
      compositionstart: this.#start,
      compositionend: this.end,
      blur: this.end,
    });
    this.stop = () => {
      stopListening();
      source.commitComposition = undefined;
    };
  }

  get isActive(): boolean {
    return this.#isActive;
  }

  readonly #start = (): void => {
    if (this.#isActive) return;
    this.#events.onStart();
    this.#isActive = true;
    this.#source.commitComposition = this.#events.commit;
  };

  /** Ends the composition, if there is one. */
  readonly end = (): void => {
    if (!this.#isActive) return;
    this.#isActive = false;
    this.#source.commitComposition = undefined;
    this.#events.onEnd();
  };
}
