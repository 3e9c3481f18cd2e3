import { detach } from '../../text/strings.js';
import { BLANK, type Style } from '../style/style.js';

export const BLANK_ID = 0;

/**
 * Assigns ids to a screen's styles and multi-code-point graphemes, so that a cell can store them as numbers.
 */
export class Pool {
  readonly styles: Style[] = [BLANK];
  readonly clusters: string[] = [];
  private readonly clusterIds = new Map<string, number>();

  get size(): number {
    return this.styles.length + this.clusters.length;
  }

  idOfStyle(style: Style): number {
    const { styles } = this;
    if (style.slot >= styles.length || styles[style.slot] !== style) style.slot = styles.push(style) - 1;
    return style.slot;
  }

  idOfCluster(text: string): number {
    let id = this.clusterIds.get(text);
    if (id === undefined) {
      id = this.clusters.push(detach(text)) - 1;
      this.clusterIds.set(this.clusters[id]!, id);
    }
    return id;
  }

  /** Empties the pool, and returns the old contents, indexed by their old ids. */
  renew(): Pick<Pool, 'styles' | 'clusters'> {
    this.clusterIds.clear();
    return { styles: this.styles.splice(0, Infinity, BLANK), clusters: this.clusters.splice(0) };
  }
}
