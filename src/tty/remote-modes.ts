import type { Screen } from '../core/screen/grid/screen.js';
import { PRIVATE_MODES } from '../core/screen/grid/sequences.js';
import { KeyModes } from './key-modes.js';

export const APPLICATION_CURSOR = 1;
export const APPLICATION_KEYPAD = 66;
export const FOCUS_REPORTS = 1004;
export const SGR_MOUSE = 1006;
export const WHEEL_AS_ARROWS = 1007;
export const BRACKETED_PASTE = 2004;
export const SYNCHRONIZED = 2026;
const GRAPHEMES = 2027;
export const SCHEME_REPORTS = 2031;
export const IN_BAND_RESIZE = 2048;
// The mouse tracking modes. Only one of them is on at a time.
export const PRESSES = 9;
const CLICKS = 1000;
export const DRAGS = 1002;
export const MOVES = 1003;

const TRACKING = [PRESSES, CLICKS, DRAGS, MOVES];
const REMOTE_MODES = [
  APPLICATION_CURSOR,
  APPLICATION_KEYPAD,
  FOCUS_REPORTS,
  SGR_MOUSE,
  WHEEL_AS_ARROWS,
  BRACKETED_PASTE,
  SYNCHRONIZED,
  GRAPHEMES,
  SCHEME_REPORTS,
  IN_BAND_RESIZE,
  ...TRACKING,
];

const isAlternate = ({ main }: Screen) => !!main;

/** Getters for the modes that are stored in the screen. */
const SCREEN_MODES: Record<string, (screen: Screen) => boolean> = {
  4: ({ modes }) => modes.insert,
  20: ({ modes }) => modes.newline,
  '?5': ({ modes }) => modes.reverseVideo,
  '?6': ({ cursor }) => cursor.origin,
  '?7': ({ modes }) => modes.autoWrap,
  '?25': ({ modes }) => modes.cursorVisible,
  '?45': ({ modes }) => modes.reverseWrap,
  '?69': ({ modes }) => modes.sideMargins,
  '?47': isAlternate,
  '?1047': isAlternate,
  '?1049': isAlternate,
};

/** The DEC private modes that control what is sent to the program. */
export class RemoteModes {
  readonly #screen: Screen;
  readonly keys: KeyModes;
  readonly #initial: readonly number[];
  #on: Set<number>;
  readonly #saved = new Map<number, boolean | undefined>();

  constructor(screen: Screen, countsGraphemes: boolean) {
    this.#screen = screen;
    this.keys = new KeyModes(screen);
    this.#initial = countsGraphemes ? [WHEEL_AS_ARROWS, GRAPHEMES] : [WHEEL_AS_ARROWS];
    this.#on = new Set(this.#initial);
    this.apply();
  }

  /** The active mouse tracking mode, if any. */
  get tracking(): number | undefined {
    return TRACKING.find((mode) => this.#on.has(mode));
  }

  has(mode: number): boolean {
    return this.#on.has(mode);
  }

  set(mode: number, on: boolean): void {
    if (TRACKING.includes(mode)) for (const other of TRACKING) this.#on.delete(other);
    if (on && REMOTE_MODES.includes(mode)) this.#on.add(mode);
    else this.#on.delete(mode);
    this.apply();
  }

  /** Tells the screen how to count columns. */
  apply(): void {
    this.#screen.countsCodePoints = !this.has(GRAPHEMES);
  }

  /** Serialises the modes as lists of numbers. */
  toText(): string {
    return [[...this.#on].filter((mode) => mode !== SYNCHRONIZED), ...this.keys.save()].join(';');
  }

  /** Restores the modes of a serialised screen, if one was printed. */
  resume(): void {
    const lists = this.#screen.resume?.split(';').map((list) => (list.match(/\d{1,4}/g) ?? []).map(Number));
    this.#screen.resume = undefined;
    if (!lists) return;
    this.#on = new Set(lists.length > 1 ? [] : this.#initial);
    for (const mode of lists[0]!) this.set(mode, true);
    this.keys.load(lists.slice(1));
    this.apply();
  }

  /**
   * Whether the given mode is on, including modes stored in the screen. Returns `undefined` for an unknown
   * mode.
   */
  read(prefix: string, mode: number): boolean | undefined {
    return prefix && REMOTE_MODES.includes(mode)
      ? this.has(mode)
      : SCREEN_MODES[prefix + mode]?.(this.#screen);
  }

  save(mode: number): void {
    if (this.read('?', mode) !== undefined) this.#saved.set(mode, this.read('?', mode));
  }

  restore(mode: number): void {
    const on = this.#saved.get(mode);
    if (on === undefined || on === this.read('?', mode)) return;
    PRIVATE_MODES[mode]?.(this.#screen, on);
    this.set(mode, on);
  }

  softReset(): void {
    for (const mode of [APPLICATION_CURSOR, APPLICATION_KEYPAD]) this.#on.delete(mode);
    this.keys.otherKeys = 0;
  }

  reset(): void {
    this.#on = new Set(this.#initial);
    this.#saved.clear();
    this.keys.reset();
    this.apply();
  }
}
