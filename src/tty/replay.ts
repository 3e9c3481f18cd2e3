import { overlap } from './overlap.js';

type Data = string | Uint8Array;

/** The minimum amount of old output to keep, in bytes or characters. */
const MIN_KEPT_LENGTH = 2 ** 22;
/**
 * `isQuiet` ends after a pause of this many milliseconds. Pauses are never used to decide whether text is
 * old.
 */
const SILENCE_MS = 100;

interface ReplayHost {
  print(data: Data): void;
  /** Called when the output continues exactly where the previous channel was cut off. */
  rejoin(): void;
  /** Called when `isQuiet` ends. `isCaughtUp` is false if the replay may not be finished. */
  settled(isCaughtUp: boolean): void;
}

/** The start of a channel's output. It is held back for as long as it matches the old output. */
interface HeldOutput {
  readonly old: string;
  readonly chunks: Data[];
  text: string;
  /** The first offset in `old` where `text` is found. */
  at: number;
  /** What the user has sent since the last chunk. */
  input: string;
}

/** Whether at least one line of old output has been replayed, and more is still to come. */
const isMidReplay = ({ old, text }: HeldOutput) => text.includes('\n') && !old.endsWith(text);

/** Prints the output of a server that starts each channel with old output, and skips what has been printed already. */
export class Replay {
  /** Whether the output may be old, so that it must not ring, copy or have its queries answered yet. */
  isQuiet = false;
  readonly #host: ReplayHost;
  /** Latin-1 decodes each byte to one character, so offsets in the text are also offsets in the bytes. */
  readonly #bytes = new TextDecoder('latin1');
  #printed: string[] = [];
  #length = 0;
  #isWhole = true;
  #held: HeldOutput | undefined;
  /**
   * Output that was held back when the previous channel was cut off. If this channel starts with a replay, it
   * was old output.
   */
  #cutOff: HeldOutput | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: ReplayHost) {
    this.#host = host;
  }

  /** Called when a channel opens. */
  begin(): void {
    if (!this.#length) return;
    this.#trim();
    if (this.#held?.text) this.#cutOff = this.#held;
    this.#held = { old: this.#printed[0]!, chunks: [], text: '', at: 0, input: '' };
    this.#awaitSilence();
  }

  /** Takes a chunk of the channel's output. */
  take(data: Data): void {
    if (!data.length) return;
    // The very first output may be a replay too, as it is after a page reload.
    if (this.isQuiet || !this.#length) this.#awaitSilence();
    const text = this.#textOf(data);
    const isEcho = text === this.#held?.input;
    if (isEcho) this.#goLive();
    if (this.#held) this.#hold(this.#held, data, text);
    else this.#print(data);
  }

  /**
   * The user is sending input, so the output from now on is new. There is one exception: a replay that has stalled
   * may still go on, since the server sends the rest of it before any response to the input.
   */
  noteInput(input: string): void {
    if (this.#held && isMidReplay(this.#held)) this.#held.input += input;
    else if (this.#held || this.isQuiet) this.#goLive();
  }

  /** Called when the channel is lost. */
  pause(): void {
    clearTimeout(this.#timer);
  }

  /** The session is ending. Output that is still held back may have been new, so it is printed. */
  end(): void {
    this.#release();
    clearTimeout(this.#timer);
  }

  #hold(held: HeldOutput, data: Data, text: string): void {
    const goesOn = held.old.startsWith(text, held.at + held.text.length);
    held.chunks.push(data.slice());
    held.text += text;
    held.input = '';
    if (!goesOn) held.at = held.old.indexOf(held.text, held.at);
    if (held.at < 0 || held.at + held.text.length === held.old.length) this.#release();
    else this.#awaitSilence();
  }

  #goLive(): void {
    this.#release();
    this.#settle();
  }

  #awaitSilence(): void {
    this.isQuiet = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#settle(), SILENCE_MS);
  }

  #settle(): void {
    clearTimeout(this.#timer);
    this.isQuiet = false;
    this.#host.settled(!this.#held);
  }

  /** Prints the held output, but skips the part at its start that repeats the end of the old output. */
  #release(): void {
    if (!this.#held) return;
    const { old, chunks, text } = this.#held;
    let skipped = overlap(old, text, this.#isWhole);
    const cutOff = this.#cutOff;
    this.#held = this.#cutOff = undefined;
    if (cutOff && !skipped && !text.startsWith(cutOff.text))
      for (const chunk of cutOff.chunks) this.#print(chunk);
    if (skipped) {
      // The overlap shows that this is a replay, even if it started late.
      this.#awaitSilence();
      this.#host.rejoin();
    }
    for (const chunk of chunks) {
      if (skipped < chunk.length) this.#print(chunk.slice(Math.max(0, skipped)));
      skipped -= chunk.length;
    }
  }

  #print(data: Data): void {
    this.#printed.push(this.#textOf(data));
    this.#length += data.length;
    if (this.#length > 2 * MIN_KEPT_LENGTH) this.#trim();
    this.#host.print(data);
  }

  #trim(): void {
    this.#isWhole &&= this.#length <= MIN_KEPT_LENGTH;
    this.#printed = [this.#printed.join('').slice(-MIN_KEPT_LENGTH)];
    this.#length = this.#printed[0]!.length;
  }

  #textOf(data: Data): string {
    return typeof data === 'string' ? data : this.#bytes.decode(data);
  }
}
