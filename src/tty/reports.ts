import type { Screen } from '../core/screen/grid/screen.js';
import type { Surface } from '../core/store/port.js';
import { listen, stopAll } from '../view/dom/listen.js';
import { hasLightBackground } from '../view/dom/palette.js';
import { windowOf } from '../view/dom/surroundings.js';
import { IN_BAND_RESIZE, type RemoteModes, SCHEME_REPORTS } from './remote-modes.js';

interface ReportHost {
  readonly screen: Screen;
  readonly modes: RemoteModes;
  /** The view that is laid out, if any. */
  readonly surface: Surface | undefined;
  readonly canSend: boolean;
  send(data: string): void;
}

const CSI = '\x1b[';

/**
 * Calls `changed` when an element's colours or font may have changed: when the system colour scheme changes,
 * or an attribute of the element or an ancestor changes.
 */
function watchAppearance(element: HTMLElement, changed: () => void): () => void {
  const view = windowOf(element);
  const observer = new view.MutationObserver(changed);
  for (let node: Node | null = element; node; node = node.parentNode ?? (node as ShadowRoot).host)
    observer.observe(node, { attributes: true });
  const scheme = view.matchMedia?.('(prefers-color-scheme: dark)');
  return stopAll([listen(scheme, { change: changed }), () => observer.disconnect()]);
}

/**
 * Reports the view's size and colour scheme to the program: on request, and on each change in modes 2048 and
 * 2031.
 */
export class Reports {
  readonly #host: ReportHost;
  /** The last report sent to the program, by mode. */
  readonly #lastSent = new Map<number, string>();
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

  /** The colour scheme report. It ignores reverse video, which the program turned on itself. */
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

  /** Called when the program sets a mode. Returns the report to send immediately, if any. */
  begin(mode: number): string {
    if (mode === SCHEME_REPORTS) this.#lastSent.set(mode, this.scheme);
    if (mode !== IN_BAND_RESIZE) return '';
    this.#lastSent.set(mode, this.#host.canSend ? this.#size : '');
    return this.#size;
  }

  /** Sends the reports that have changed. A report that cannot be sent now is sent by a later call. */
  readonly update = (): void => {
    const { modes } = this.#host;
    this.watch();
    if (modes.has(IN_BAND_RESIZE)) this.#sendIfChanged(IN_BAND_RESIZE, this.#size);
    if (modes.has(SCHEME_REPORTS)) this.#sendIfChanged(SCHEME_REPORTS, this.scheme);
  };

  /** Starts or stops watching the view, depending on whether a mode needs it. */
  watch(): void {
    const { modes } = this.#host;
    const root =
      modes.has(IN_BAND_RESIZE) || modes.has(SCHEME_REPORTS) ? this.#host.surface?.root : undefined;
    if (root === this.#watched?.root) return;
    this.stop();
    this.#watched = root && { root, stop: watchAppearance(root, this.update) };
  }

  stop(): void {
    this.#watched?.stop();
    this.#watched = undefined;
  }

  #sendIfChanged(mode: number, report: string): void {
    if (report === this.#lastSent.get(mode) || !this.#host.canSend) return;
    this.#lastSent.set(mode, report);
    this.#host.send(report);
  }
}
