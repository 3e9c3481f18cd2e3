import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import { TermScreen } from '../../components/TermScreen.js';
import { RoleContext } from '../../components/Viewport.js';
import { type Css, element } from '../../dom/element.js';
import { addSpan, type Span, written } from '../../screen/spans.js';
import { BLANK, PLAIN, type Style } from '../../screen/style.js';
import { createTerminal } from '../../store/create-terminal.js';
import { portOf, type TerminalPort } from '../../store/port.js';
import { textWidth } from '../../text/cells.js';
import type { Settings } from './config.js';
import { dress } from './style-vectors.js';

/** One React root for each element, which a later terminal takes over from an earlier one. */
const roots = new WeakMap<Element, Root>();

const charOf = (code = 0) => (code < 32 || (code > 126 && code < 160) ? ' ' : String.fromCharCode(code));

/** Whether the page's own CSS gives `.termReverse` a background. */
function stylesReverse(screen: HTMLElement): boolean {
  const probe = screen.appendChild(element(screen.ownerDocument, 'span', 'termReverse'));
  const styled = !/^(transparent|rgba\(0, 0, 0, 0\)|)$/.test(getComputedStyle(probe).backgroundColor);
  probe.remove();
  return styled;
}

/** Shows a termlib.js terminal's buffers in a `TermScreen`. */
export class Display {
  readonly port: TerminalPort;
  #screen: HTMLDivElement | null = null;

  constructor({ cols, rows }: Settings) {
    this.port = portOf(createTerminal({ cols, rows, scrollback: 0, bell: 'none' }));
  }

  get element(): HTMLElement | null {
    return this.#screen;
  }

  /** Renders into `container` at once, or renders again with a changed configuration. */
  mount(container: Element, conf: Settings, onFocus: () => void): void {
    const root = roots.get(container) ?? createRoot(container);
    roots.set(container, root);
    const render = (foreground?: string, reverse?: Css) => {
      const drawRole = (role: string, content: ChildNode) => dress(Number(role), content, reverse);
      const style = {
        background: conf.bgColor,
        maxWidth: 'none',
        '--termline-background': conf.bgColor,
        '--termline-cursor': foreground,
        '--termline-frame-color': conf.frameColor,
        '--termline-frame-width': `${conf.frameWidth}px`,
        '--termline-row-height': `${conf.rowHeight}px`,
        '--termline-blink-delay': `${conf.blinkDelay}ms`,
        '--termline-padding': '2px',
        '--termline-radius': '0',
        '--termline-font-size': '12px',
      };
      const ref = (element: HTMLDivElement | null) => {
        this.#screen = element;
      };
      const { cols, rows, fontClass } = conf;
      flushSync(() =>
        root.render(
          <RoleContext.Provider value={drawRole}>
            <TermScreen
              terminal={this.port.terminal}
              className={fontClass}
              {...{ cols, rows, style, ref, onFocus }}
            />
          </RoleContext.Provider>,
        ),
      );
    };
    // The cursor and reverse video take their colour from the page's font class, which only a first render reveals.
    render();
    if (!this.#screen) return;
    const { color } = getComputedStyle(this.#screen);
    render(color, stylesReverse(this.#screen) ? undefined : { color: conf.bgColor, backgroundColor: color });
  }

  /** Empties the screen too: the buffers, not a reflow, say what it shows. */
  resize(cols: number, rows: number): void {
    this.port.terminal.clear();
    this.port.terminal.resize(cols, rows);
  }

  drawRow(row: number, codes: readonly number[], vectors: readonly number[]): void {
    const spans: Span[] = [];
    let style: Style = PLAIN;
    for (let col = 0; col < this.port.log.cols; col++) {
      const role = vectors[col] ? String(vectors[col]) : '';
      if (!role) style = codes[col] ? PLAIN : BLANK;
      else if (role !== style.role) style = { ...PLAIN, role };
      addSpan(spans, charOf(codes[col]), style);
    }
    this.port.output.put(row, 0, written(spans), true);
  }

  /** `before` holds the codes to the left of the cursor. */
  drawCursor(row: number, before: readonly number[], visible: boolean, block: boolean, blink: boolean): void {
    const col = textWidth(before.map(charOf).join(''));
    const shape = (block ? 2 : 4) - (blink ? 1 : 0);
    this.port.terminal.print(`\x1b[${row + 1};${col + 1}H\x1b[?25${visible ? 'h' : 'l'}\x1b[${shape} q`);
  }
}
