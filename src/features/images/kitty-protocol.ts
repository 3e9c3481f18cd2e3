import type { SequenceHandler } from '../../core/screen/parser/handlers.js';
import { base64Length } from './image-files.js';
import type { TerminalImage } from './image-memory.js';
import type { ImageScreen, Placement } from './image-screen.js';
import { cursorOf, displayOf, loadImage, numberOf } from './kitty-image.js';
import { NOT_BASE64, parseKeys, Transfer } from './transfer.js';

type Keys = Transfer['keys'];

/** Images that are sent with a number and no id get ids from here up, where programs rarely choose their own. */
const FIRST_OWN_ID = 2 ** 31;

/** Why a command cannot be obeyed here, if it cannot. Programs then fall back to sending their data directly. */
function refusalOf(keys: Keys): string | undefined {
  if ((keys.get('t') ?? 'd') !== 'd') return 'output cannot make the page read a file or shared memory';
  if (numberOf(keys, 'U')) return 'Unicode placeholders are not supported';
  return /^[tTqpd]$/.test(keys.get('a') ?? 't') ? undefined : 'animation is not supported';
}

/** Obeys the commands of kitty's graphics protocol. */
class Kitty {
  readonly #images: ImageScreen;
  /** The id of the newest image with each number. */
  readonly #numbers = new Map<number, number>();
  readonly #placementIds = new WeakMap<Placement, number>();
  #nextId = FIRST_OWN_ID;
  /** A command whose last chunk has not come yet. */
  #unfinished: Transfer | undefined;

  constructor(images: ImageScreen) {
    this.#images = images;
  }

  take(text: string, failure?: 'too long' | 'cut off'): void {
    const keysEnd = text.includes(';') ? text.indexOf(';') : text.length;
    const keys = parseKeys(text.slice('_G'.length, keysEnd), ',');
    const isChunk = [...keys.keys()].every((name) => /^[mq]?$/.test(name));
    // Some programs repeat their keys in each chunk.
    const repeats =
      keys.has('m') &&
      ['a', 'i', 'I'].every((name) => !keys.has(name) || keys.get(name) === this.#unfinished?.keys.get(name));
    if (this.#unfinished && !isChunk && !(repeats && !keys.has('f') && !keys.has('s')))
      this.#finish('cut off', keys);
    if (!this.#unfinished && isChunk) return;
    this.#unfinished ??= new Transfer(keys, this.#images.limits.maxBytes);
    this.#unfinished.add(text.slice(keysEnd + 1));
    if (failure || numberOf(keys, 'm') !== 1) this.#finish(failure, keys);
  }

  #finish(failure: 'too long' | 'cut off' | undefined, lastKeys: Keys): void {
    const transfer = this.#unfinished!;
    const { keys } = transfer;
    this.#unfinished = undefined;
    if (failure) transfer.fail(failure);
    if (keys.get('a') === 'd') {
      this.#delete(keys);
      return;
    }
    const sendsData = keys.get('a') !== 'p' && keys.get('a') !== 'q';
    if (sendsData && numberOf(keys, 'I') && !numberOf(keys, 'i'))
      this.#numbers.set(numberOf(keys, 'I'), this.#nextId++);
    const status = this.#obey(transfer);
    const quiet = Math.max(numberOf(keys, 'q'), numberOf(lastKeys, 'q'));
    if (quiet < (status === 'OK' ? 1 : 2)) this.#reply(keys, status);
  }

  #idOf(keys: Keys): number {
    return numberOf(keys, 'i') || (this.#numbers.get(numberOf(keys, 'I')) ?? 0);
  }

  /** Returns the status for the reply. It is always fixed text, because a reply is typed into the program. */
  #obey(transfer: Transfer): string {
    const images = this.#images;
    const { keys } = transfer;
    const action = keys.get('a') ?? 't';
    const refusal = refusalOf(keys);
    if (action === 'q') return refusal ? `ENOTSUP:${refusal}` : this.#query(transfer);
    if (refusal) {
      images.reportFailure(new Error(refusal));
      return `ENOTSUP:${refusal}`;
    }
    const id = this.#idOf(keys);
    if (action === 'p' && images.stored.get(id)?.isPlaceholder !== false) return 'ENOENT:no such image';
    const error = images.attempt(action === 't' ? undefined : cursorOf(keys), () => {
      if (action !== 'p') this.#remove(id, 0, true);
      const image = action === 'p' ? images.stored.get(id)! : loadImage(images, transfer, false)!;
      if (id) images.stored.set(id, image);
      if (action !== 't') this.#place(id, image, keys);
    });
    return error ? 'EINVAL:the image is broken or too large' : 'OK';
  }

  #query(transfer: Transfer): string {
    try {
      loadImage(this.#images, transfer, true);
      return 'OK';
    } catch {
      return 'EINVAL:the image is broken or too large';
    }
  }

  #place(id: number, image: TerminalImage, keys: Keys): void {
    const placementId = numberOf(keys, 'p');
    if (placementId) this.#remove(id, placementId, false);
    this.#placementIds.set(this.#images.place(image, displayOf(this.#images, keys, image)), placementId);
  }

  /** Removes an image's placements: all of them, or the one with an id. With `frees`, an image that is no longer shown is forgotten. */
  #remove(id: number, placementId: number, frees: boolean): void {
    const { stored, placements } = this.#images;
    const image = stored.get(id);
    const own = image ? [...placements].filter((placement) => placement.image === image) : [];
    const removed = own.filter(
      (placement) => !placementId || this.#placementIds.get(placement) === placementId,
    );
    for (const placement of removed) placements.delete(placement);
    if (!image || !frees || removed.length < own.length) return;
    stored.delete(id);
    this.#images.memory.release(image);
  }

  #delete(keys: Keys): void {
    const { placements, stored, port } = this.#images;
    const what = keys.get('d') ?? 'a';
    if (/^[in]$/i.test(what)) this.#remove(this.#idOf(keys), numberOf(keys, 'p'), what < 'a');
    if (!/^a$/i.test(what)) return;
    const isOnScreen = ({ rows }: Placement) =>
      rows.some(({ anchor }) => port.screen.grid.includes(anchor.row!));
    const removed = [...placements].filter(
      (placement) => this.#placementIds.has(placement) && isOnScreen(placement),
    );
    for (const placement of removed) placements.delete(placement);
    const freed = new Set(what === 'A' ? removed.map(({ image }) => image) : []);
    for (const { image } of placements) freed.delete(image);
    for (const [id, image] of stored) if (freed.has(image)) stored.delete(id);
    this.#images.collectGarbage();
  }

  #reply(keys: Keys, status: string): void {
    const ids = { i: this.#idOf(keys), I: numberOf(keys, 'I'), p: numberOf(keys, 'p') };
    const given = Object.entries(ids).flatMap(([name, value]) => (value ? `${name}=${value}` : []));
    if (ids.i || ids.I) this.#images.port.output.handlers.reply(`\x1b_G${given.join(',')};${status}\x1b\\`);
  }
}

/** Shows the images of kitty's graphics protocol, and answers its queries. */
export function kittyProtocol(images: ImageScreen): SequenceHandler {
  const kitty = new Kitty(images);
  return {
    strings: [
      {
        start: /^_G/,
        get maxLength() {
          return base64Length(images.limits.maxBytes);
        },
        notData: NOT_BASE64,
        handle: (text) => kitty.take(text),
        tooLong: (start) => kitty.take(start, 'too long'),
        cutOff: (start) => kitty.take(start, 'cut off'),
      },
    ],
  };
}
