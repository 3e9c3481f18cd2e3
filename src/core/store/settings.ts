import type { InputSource } from '../reads/input-source.js';
import type { InternalOptions } from '../reads/line-host.js';
import type { DEFAULTS } from './output-options.js';
import type { Keymap, TerminalOptions } from './types.js';

/** The validated options from one owner: the terminal's creator, a view, or a `useKeymap`. */
export interface Layer {
  /**
   * The layer's priority. A higher rank wins. A view's keymaps apply only to keys from that view, and to
   * `press`.
   */
  readonly rank: typeof BASE | typeof VIEW | typeof HOOK;
  readonly options: TerminalOptions &
    InternalOptions & {
      /** Shows the prompt even without `onLine`. */
      prompts?: boolean;
      highlight?: (text: string) => string;
      /** Whether a `<TermScreen variant="output">` shows the log, so that a one-line view need not repeat any of it. */
      hasOutputView?: boolean;
    };
  /** A view's built-in keys. The app's keymaps override them. */
  readonly ownKeys?: Keymap | undefined;
}

export const BASE = 0;
export const VIEW = 1;
export const HOOK = 2;

type LayerOptions = Layer['options'];
export type Options = Omit<LayerOptions, keyof typeof DEFAULTS> & {
  [Name in keyof typeof DEFAULTS]: NonNullable<LayerOptions[Name]>;
};

/** The options that limit how much is kept. */
const LIMITS = ['scrollback', 'historySize'] as const;
/**
 * The options that affect a terminal's stored content. They stay in effect after their owner unmounts, so no
 * content is lost.
 */
const LASTING = [
  ...LIMITS,
  'cols',
  'rows',
  'convertEol',
  'wrapWords',
  'encoding',
  'clearKeepsScrollback',
  'historyUnique',
  'persistHistory',
] as const;

/** The current options: the layers of all owners, merged. */
export class Settings {
  options: Options;
  readonly #defaults: Options;
  readonly #layers = new Map<InputSource, Layer>();
  /** The lasting options of removed owners. Each stays until another owner sets it. */
  readonly #leftOver: LayerOptions = {};
  readonly #changed: (before: Options, added?: Layer) => void;

  constructor(defaults: Options, changed: (before: Options, added?: Layer) => void) {
    this.options = this.#defaults = defaults;
    this.#changed = changed;
  }

  get owners(): InputSource[] {
    return [...this.#layers.keys()];
  }

  /** Sets the options layer of `owner`. Without `layer`, removes it. */
  set(owner: object, layer?: Layer): void {
    const old = this.#layers.get(owner);
    if ((layer?.options.transcript ?? this.#defaults.transcript) !== this.#defaults.transcript)
      throw new TypeError('transcript cannot change once a terminal is made. Give it to createTerminal().');
    const before = this.options;
    for (const name of LASTING) {
      const had = old?.options[name];
      if (!layer && had !== undefined) Object.assign(this.#leftOver, { [name]: before[name] });
      else if (layer && layer.options[name] !== had) delete this.#leftOver[name];
    }
    if (layer) this.#layers.set(owner, layer);
    else this.#layers.delete(owner);
    this.options = this.#merge();
    this.#changed(before, old ? undefined : layer);
  }

  #merge(): Options {
    const layers = this.ranked.map(([, layer]) => layer);
    const ofRank = (isBase: boolean) =>
      layers.filter(({ rank }) => (rank === BASE) === isBase).map(({ options }) => options);
    const present: Options = Object.assign({}, this.#defaults, ...ofRank(true), ...ofRank(false));
    const merged: Options = Object.assign({}, present, this.#leftOver, ...ofRank(false));
    for (const name of LIMITS) merged[name] = Math.max(present[name], this.#leftOver[name] ?? 0);
    if (merged.onEnter && layers.every(({ options }) => options.prompt === undefined)) merged.prompt = '';
    return merged;
  }

  /** The layers with their owners, lowest priority first. */
  get ranked(): [InputSource, Layer][] {
    return [...this.#layers].sort(([, a], [, b]) => a.rank - b.rank);
  }
}
