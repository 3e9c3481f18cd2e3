import { overlap } from './overlap.js';

type Data = string | Uint8Array;

/** How many bytes or characters of old output are kept, at least. */
const KEPT = 2 ** 22;
/** After so many milliseconds without output, a replay is over. */
const SILENCE = 100;
/** So much that is found in the old output is old, even if the rest of the replay is slow to come. */
const SURELY_OLD = 1024;

interface ReplayHost {
  print(data: Data): void;
  /** The output goes on exactly where the last channel was cut. */
  rejoin(): void;
  /** Replies may be sent again. */
  settled(): void;
}

/** The start of a further channel's output, for as long as it may yet turn out to be old. */
interface Held {
  readonly old: string;
  readonly chunks: Data[];
  text: string;
  /** The first place in `old` that has the text. */
  at: number;
}

/** Prints the output of a server that starts each further channel with some of the old, without what has come before. */
export class Replay {
  /** Whether the output is, or may be, that of the past. */
  isQuiet = false;
  readonly #host: ReplayHost;
  /** It gives one character for each byte, so that offsets carry over. */
  readonly #bytes = new TextDecoder('latin1');
  #printed: string[] = [];
  #length = 0;
  #isWhole = true;
  #held: Held | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: ReplayHost) {
    this.#host = host;
  }

  /** A further channel has opened. */
  begin(): void {
    this.#trim();
    this.#held = { old: this.#printed[0]!, chunks: [], text: '', at: 0 };
    this.#awaitSilence();
  }

  take(data: Data): void {
    const held = this.#held;
    if (this.isQuiet) this.#awaitSilence();
    if (!held) {
      this.#print(data);
      return;
    }
    const text = this.#textOf(data);
    const goesOn = held.old.startsWith(text, held.at + held.text.length);
    held.chunks.push(data.slice());
    held.text += text;
    if (!goesOn) held.at = held.old.indexOf(held.text, held.at);
    if (held.at < 0 || held.at + held.text.length === held.old.length) this.#release(held);
    else this.#awaitSilence();
  }

  /** The channel has gone. */
  end(): void {
    this.#releaseInDoubt();
    this.#held = undefined;
    this.isQuiet = false;
    clearTimeout(this.#timer);
  }

  #releaseInDoubt(): void {
    if (this.#held?.text && this.#held.text.length < SURELY_OLD) this.#release(this.#held);
  }

  #awaitSilence(): void {
    this.isQuiet = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#releaseInDoubt();
      clearTimeout(this.#timer);
      this.isQuiet = false;
      this.#host.settled();
    }, SILENCE);
  }

  #release({ old, chunks, text }: Held): void {
    let skipped = overlap(old, text, this.#isWhole);
    this.#held = undefined;
    if (skipped) {
      // It is a replay, however late it has begun.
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
    if (this.#length > 2 * KEPT) this.#trim();
    this.#host.print(data);
  }

  #trim(): void {
    this.#isWhole &&= this.#length <= KEPT;
    this.#printed = [this.#printed.join('').slice(-KEPT)];
    this.#length = this.#printed[0]!.length;
  }

  #textOf(data: Data): string {
    return typeof data === 'string' ? data : this.#bytes.decode(data);
  }
}
