import type { Screen } from '../core/screen/grid/screen.js';
import type { Surface } from '../core/store/port.js';
import { listen, stopAll } from '../view/dom/listen.js';
import { hasLightBackground } from '../view/dom/palette.js';
import { windowOf } from '../view/dom/surroundings.js';
import { IN_BAND_RESIZE, type RemoteModes, SCHEME_REPORTS } from './remote-modes.js';

interface ReportHost {
  readonly screen: Screen;
  readonly modes: RemoteModes;
  /** The screen that is laid out, if one is. */
  readonly surface: Surface | undefined;
  readonly canSend: boolean;
  send(data: string): void;
}

const CSI = '\x1b[';

/** Calls `changed` whenever an element's colours or font may have: with the system's scheme, or an attribute above it. */
function watchLook(element: HTMLElement, changed: () => void): () => void {
  const view = windowOf(element);
  const observer = new view.MutationObserver(changed);
  for (let node: Node | null = element; node; node = node.parentNode ?? (node as ShadowRoot).host)
    observer.observe(node, { attributes: true });
  const scheme = view.matchMedia?.('(prefers-color-scheme: dark)');
  return stopAll([listen(scheme, { change: changed }), () => observer.disconnect()]);
}

/** Tells a program of the view's size and colour scheme: when it asks, and in two modes when they change. */
export class Reports {
  readonly #host: ReportHost;
  /** By its mode, the last report that the program has had. */
  readonly #told = new Map<number, string>();
  #watched: { root: HTMLElement; stop(): void } | undefined;

  constructor(host: ReportHost) {
    this.#host = host;
  }

  /** A cell's height and width in whole CSS pixels; zeros without layout. */
  get #cell(): [height: number, width: number] {
    const { row = 0, cell = 0 } = this.#host.surface?.font ?? {};
    return [Math.round(row), Math.round(cell)];
  }

  get #area(): string {
    const [height, width] = this.#cell;
    return `${height * this.#host.screen.rows};${width * this.#host.screen.cols}`;
  }

  get #size(): string {
    return `${CSI}48;${this.#host.screen.rows};${this.#host.screen.cols};${this.#area}t`;
  }

  /** Reverse video is the program's own doing, and no change of scheme. */
  get scheme(): string {
    const { surface } = this.#host;
    const probe = surface?.parts?.probe;
    const isLight = !!probe && hasLightBackground(probe) !== surface.root.hasAttribute('data-reverse');
    return `${CSI}?997;${isLight ? 2 : 1}n`;
  }

  /** The answer to XTWINOPS 14 or 16. */
  pixels(which: number): string {
    if (which === 14) return `${CSI}4;${this.#area}t`;
    return which === 16 ? `${CSI}6;${this.#cell.join(';')}t` : '';
  }

  /** The program has set a mode. Returns what it is told at once. */
  begin(mode: number): string {
    if (mode === SCHEME_REPORTS) this.#told.set(mode, this.scheme);
    if (mode !== IN_BAND_RESIZE) return '';
    this.#told.set(mode, this.#host.canSend ? this.#size : '');
    return this.#size;
  }

  /** Sends what has changed. Whatever cannot be sent now stays due. */
  readonly update = (): void => {
    const { modes } = this.#host;
    this.watch();
    if (modes.has(IN_BAND_RESIZE)) this.#tell(IN_BAND_RESIZE, this.#size);
    if (modes.has(SCHEME_REPORTS)) this.#tell(SCHEME_REPORTS, this.scheme);
  };

  /** Watches the view for as long as a mode needs that. */
  watch(): void {
    const { modes } = this.#host;
    const root =
      modes.has(IN_BAND_RESIZE) || modes.has(SCHEME_REPORTS) ? this.#host.surface?.root : undefined;
    if (root === this.#watched?.root) return;
    this.stop();
    this.#watched = root && { root, stop: watchLook(root, this.update) };
  }

  stop(): void {
    this.#watched?.stop();
    this.#watched = undefined;
  }

  #tell(mode: number, report: string): void {
    if (report === this.#told.get(mode) || !this.#host.canSend) return;
    this.#told.set(mode, report);
    this.#host.send(report);
  }
}
