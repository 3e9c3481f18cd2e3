import type { Screen } from '../core/screen/grid/screen.js';
import { byId } from '../core/screen/parser/ids.js';

const ALL_FLAGS = 31;
/** The maximum size of a stack. Pushing onto a full stack drops the oldest entry. */
const MAX_STACK = 16;
const MODIFY_OTHER_KEYS = 4;

type Action = (modes: KeyModes, values: readonly number[]) => string | undefined;

/** How a program has asked for keys to be sent: by the kitty keyboard protocol, or by xterm's modifyOtherKeys. */
export class KeyModes {
  /** The level of modifyOtherKeys: 0, 1 or 2. */
  otherKeys = 0;
  readonly #screen: Screen;
  /** The stacks of kitty flags for the main and the alternate screen. The last entry of each is active. */
  #stacks: number[][] = [[], []];

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  get flags(): number {
    return this.#stack.at(-1) ?? 0;
  }

  get #stack(): number[] {
    return this.#stacks[this.#screen.main ? 1 : 0]!;
  }

  push(flags: number): void {
    if (this.#stack.push(flags & ALL_FLAGS) > MAX_STACK) this.#stack.shift();
  }

  pop(count: number): void {
    this.#stack.splice(-count);
  }

  /** `how` is 1 to set just these flags, 2 to add them and 3 to remove them. */
  set(given: number, how: number): void {
    const flags = [given, this.flags | given, this.flags & ~given][how - 1];
    if (flags === undefined) return;
    this.pop(1);
    this.push(flags);
  }

  reset(): void {
    this.load([]);
  }

  save(): number[][] {
    return [[this.otherKeys], ...this.#stacks];
  }

  load([[otherKeys = 0] = [], main = [], alternate = []]: readonly number[][]): void {
    this.otherKeys = Math.min(otherKeys, 2);
    this.#stacks = [main, alternate].map((stack) =>
      stack.slice(-MAX_STACK).map((flags) => flags & ALL_FLAGS),
    );
  }
}

const setOtherKeys = (modes: KeyModes, level: number) =>
  void Object.assign(modes, { otherKeys: Math.min(level, 2) });

/** The actions for keyboard mode sequences, by CSI id. A query returns its reply. */
export const KEY_SEQUENCES = /* @__PURE__ */ byId<Action>({
  '>u': (modes, [flags = 0]) => void modes.push(flags),
  '<u': (modes, [count]) => void modes.pop(count || 1),
  '=u': (modes, [flags = 0, how]) => void modes.set(flags, how || 1),
  '?u': ({ flags }) => `\x1b[?${flags}u`,
  '>m': (modes, [which, level]) =>
    which === MODIFY_OTHER_KEYS || (!which && level === undefined)
      ? setOtherKeys(modes, level ?? 0)
      : undefined,
  '>n': (modes, [which]) => (which === MODIFY_OTHER_KEYS ? setOtherKeys(modes, 0) : undefined),
  '?m': ({ otherKeys }, [which]) => (which === MODIFY_OTHER_KEYS ? `\x1b[>4;${otherKeys}m` : undefined),
});
