import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import { addSpan, type Span, written } from '../../core/screen/style/spans.js';
import { BLANK, PLAIN, type Style } from '../../core/screen/style/style.js';
import { createTerminal } from '../../core/store/create-terminal.js';
import { portOf, type TerminalPort } from '../../core/store/port.js';
import { textWidth } from '../../core/text/cells.js';
import { element } from '../../view/dom/element.js';
import { focus, styleOf } from '../../view/dom/surroundings.js';
import type { Settings } from './config.js';
import { FramedScreen, type TextStyle } from './FramedScreen.js';
import { wrapInStyles } from './style-vectors.js';

/** One React root per element. A later terminal in the same element reuses the root. */
const roots = new WeakMap<Element, Root>();
const screens = new WeakMap<Element, Element>();

const charOf = (code = 0) => (code < 32 || (code > 126 && code < 160) ? ' ' : String.fromCharCode(code));

/** Whether the page's own CSS gives `.termReverse` a colour or a background. */
function stylesReverse(screen: Element): boolean {
  const probe = screen.appendChild(element(screen.ownerDocument, 'span', 'termReverse'));
  const { color, backgroundColor } = styleOf(probe);
  const styled =
    color !== styleOf(screen).color || !/^(transparent|rgba\(0, 0, 0, 0\)|)$/.test(backgroundColor);
  probe.remove();
  return styled;
}

/** Returns the element's React root. If the page has emptied the element, the root's content is put back. */
function rootIn(container: Element): Root {
  const drawn = screens.get(container);
  if (drawn && drawn.parentNode !== container) container.replaceChildren(drawn);
  return roots.get(container) ?? roots.set(container, createRoot(container)).get(container)!;
}

/** Shows a termlib.js terminal's buffers in a `TermScreen`. */
export class Display {
  readonly port: TerminalPort;
  #frame: HTMLDivElement | null = null;
  #textStyle: TextStyle = { color: '', textShadow: '' };
  #render: (() => void) | undefined;

  constructor({ cols, rows }: Settings) {
    this.port = portOf(createTerminal({ cols, rows, scrollback: 0, bell: 'none' }));
  }

  get element(): HTMLElement | null {
    return this.#frame;
  }

  get field(): HTMLTextAreaElement | undefined {
    return this.#frame?.querySelector('textarea') ?? undefined;
  }

  focus(): void {
    if (this.field) focus(this.field);
  }

  /** Renders into `container` synchronously. Call it again when the configuration changes. */
  mount(container: Element, given: Settings, onFocus: () => void): void {
    const root = rootIn(container);
    const conf = { ...given };
    const frameRef = (frame: HTMLDivElement | null) => {
      this.#frame = frame;
      if (frame) screens.set(container, frame);
    };
    let fallback: string | undefined;
    const render = () => {
      const textStyle = this.#textStyle;
      const drawRole = (role: string, content: ChildNode) =>
        wrapInStyles(Number(role), content, { textColor: textStyle.color, fallback });
      const props = { terminal: this.port.terminal, conf, textStyle, drawRole, frameRef, onFocus };
      flushSync(() => root.render(<FramedScreen {...props} />));
    };
    this.#render = render;
    render();
    // The page's CSS for reverse video can only be measured after the first render.
    if (!this.#frame || stylesReverse(this.#frame)) return;
    fallback = conf.bgColor;
    render();
  }

  setTextStyle(color: string, blur: number | readonly number[]): void {
    const radii = [blur].flat().filter(Boolean);
    const textShadow = radii.map((radius) => `0 0 ${radius}px`).join();
    if (color === this.#textStyle.color && textShadow === this.#textStyle.textShadow) return;
    this.#textStyle = { color, textShadow };
    // There is no frame if another terminal has taken over the element.
    if (this.#frame) this.#render?.();
  }

  /** Resizes and clears the screen. The text is redrawn from the buffers, and is not reflowed. */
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

  /** Moves the hidden textarea, and with it the IME window, to just after the codes `before` in a row. */
  placeField(row: number, before: readonly number[]): void {
    const col = textWidth(before.map(charOf).join(''));
    this.port.terminal.print(`\x1b[${row + 1};${col + 1}H\x1b[?25l`);
  }
}
