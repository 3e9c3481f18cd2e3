import type { Params } from './params.js';

/** The default length limit for the strings that a handler gets. */
export const DEFAULT_MAX_LENGTH = 8192;

/** Handles the OSC, DCS, SOS, PM or APC strings that start with a given pattern. */
export interface StringHandler {
  /** Matches a string from the letter that opens it: `/^\]52;/` is OSC 52, and `/^P\$q/` is DCS `$q`. */
  readonly start: RegExp;
  /** The maximum number of characters after the opening letter. The handler does not get a longer string. */
  readonly maxLength?: number;
  /** Whether the string may have line breaks. In a log, any other string ends at a line break, as if it were cut off. */
  readonly spansLines?: boolean;
  /**
   * Matches a character that the string's data never contains. On a later line, such a character means that
   * the string was cut off.
   */
  readonly notData?: RegExp;
  /** Called instead of `handle` for a string that is over `maxLength`. It gets the string's start. */
  tooLong?(start: string): void;
  /** Called instead of `handle` for a string that was cut off. */
  cutOff?(start: string): void;
  /** Gets the whole string, with its opening letter. Without this, the string is only swallowed. */
  handle?(text: string, endsInBell: boolean): void;
}

/**
 * Adds behaviour to escape sequences. Each method is called at the sequence's place in the output, after the
 * screen has handled it. A handler may change the screen. Anything that it prints comes after the rest of the
 * write.
 */
export interface SequenceHandler {
  readonly strings?: readonly StringHandler[];
  /** Gets each CSI sequence except SGR. `ids.ts` explains the ids. */
  csi?(id: number, params: Params): void;
  sgr?(params: Params): void;
  escape?(id: number): void;
  /** Numbers to add to the terminal's primary device attributes, such as 4 for sixel. */
  readonly deviceAttributes?: readonly number[];
  /** Called before each run of printable text. */
  text?(): void;
  /** Called when a write is over, and the store is up to date. */
  written?(): void;
  /** Present on the handler of an attached program. It gets the replies of all handlers, in order. */
  sendReply?(data: string): void;
  /** Whether the output is a replay of old output, which must not ring the bell. */
  readonly isQuiet?: boolean;
}

/**
 * How a string ended: with one of its two terminators, or abnormally. If it is too long, only its start is
 * kept.
 */
export type StringEnd = 'BEL' | 'ST' | 'too long' | 'cut off';

const limitOf = ({ maxLength = DEFAULT_MAX_LENGTH }: StringHandler) => maxLength;

/** A terminal's sequence handlers, in the order in which they were added. */
export class SequenceHandlers {
  /** Whether `text` and `sgr` may have a handler to call. Check it first: even their empty loops slow a flood down. */
  hasFrequent = false;
  // These arrays are replaced instead of changed, so that a handler can add or remove handlers during a call.
  private all: readonly SequenceHandler[] = [];
  private strings: readonly StringHandler[] = [];
  /**
   * The handlers that are called for every piece of output. The list is separate so that heavy output costs
   * nothing extra when it is empty.
   */
  private frequent: readonly SequenceHandler[] = [];

  /** Whether a program is attached, and so gets replies. */
  get isAttached(): boolean {
    return this.all.some((handler) => handler.sendReply);
  }

  get isQuiet(): boolean {
    return this.all.some((handler) => handler.isQuiet);
  }

  get deviceAttributes(): number[] {
    return this.all.flatMap(({ deviceAttributes }) => deviceAttributes ?? []);
  }

  /** Returns a function that removes the handler. */
  add(handler: SequenceHandler): () => void {
    this.set([...this.all, handler]);
    return () => this.set(this.all.filter((other) => other !== handler));
  }

  /** Sends data to the attached program, if there is one. */
  reply(data: string): void {
    if (data) for (const handler of this.all) handler.sendReply?.(data);
  }

  /** The largest length limit among the handlers for a string that starts with `text`. */
  maxLengthOf(text: string): number {
    return Math.max(DEFAULT_MAX_LENGTH, ...this.strings.filter(({ start }) => start.test(text)).map(limitOf));
  }

  spansLines(text: string): boolean {
    return this.strings.some(({ start, spansLines }) => spansLines && start.test(text));
  }

  notDataOf(text: string): RegExp | undefined {
    return this.strings.find(({ start, notData }) => notData && start.test(text))?.notData;
  }

  string(text: string, end: StringEnd): void {
    for (const handler of this.strings) {
      if (!handler.start.test(text) || !this.strings.includes(handler)) continue;
      if (end === 'cut off') handler.cutOff?.(text);
      else if (end === 'too long' || text.length - 1 > limitOf(handler)) handler.tooLong?.(text);
      else handler.handle?.(text, end === 'BEL');
    }
  }

  sgr(params: Params): void {
    for (const handler of this.frequent) handler.sgr?.(params);
  }

  csi(id: number, params: Params): void {
    for (const handler of this.frequent) handler.csi?.(id, params);
  }

  escape(id: number): void {
    for (const handler of this.frequent) handler.escape?.(id);
  }

  text(): void {
    for (const handler of this.frequent) handler.text?.();
  }

  written(): void {
    for (const handler of this.all) handler.written?.();
  }

  private set(all: readonly SequenceHandler[]): void {
    this.all = all;
    this.strings = all.flatMap(({ strings }) => strings ?? []);
    this.frequent = all.filter((handler) => handler.csi || handler.sgr || handler.escape || handler.text);
    this.hasFrequent = this.frequent.length > 0;
  }
}
