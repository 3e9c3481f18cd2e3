import { detach } from '../../text/strings.js';
import { BLANK, type Style } from '../style/style.js';

export const BLANK_ID = 0;

/** Numbers a screen's styles, and its cells of more than one code point, so that a cell can hold those. */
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

  /** Forgets all that it holds, and returns that under its old numbers. */
  renew(): Pick<Pool, 'styles' | 'clusters'> {
    this.clusterIds.clear();
    return { styles: this.styles.splice(0, Infinity, BLANK), clusters: this.clusters.splice(0) };
  }
}
