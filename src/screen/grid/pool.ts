import { BLANK, PLAIN, type Style } from '../style/style.js';

/** Gives each value a number, for cells to hold in its place. */
export class Pool<Value> {
  values: Value[] = [];
  readonly #ids = new Map<Value, number>();
  readonly #fixed: readonly Value[];

  /** The `fixed` values always have the first numbers. */
  constructor(...fixed: Value[]) {
    this.#fixed = fixed;
    this.renew();
  }

  idOf(value: Value): number {
    let id = this.#ids.get(value);
    if (id === undefined) {
      id = this.values.push(value) - 1;
      this.#ids.set(value, id);
    }
    return id;
  }

  /** Forgets its values, and returns them under their old numbers. */
  renew(): Value[] {
    const old = this.values;
    this.values = [];
    this.#ids.clear();
    for (const value of this.#fixed) this.idOf(value);
    return old;
  }
}

export const BLANK_ID = 0;

/** What the numbers in a screen's cells stand for. */
export class Pools {
  readonly styles = new Pool<Style>(BLANK, PLAIN);
  /** The cells of more than one code point. */
  readonly clusters = new Pool<string>();

  get size(): number {
    return this.styles.values.length + this.clusters.values.length;
  }
}
