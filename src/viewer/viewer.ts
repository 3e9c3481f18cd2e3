import type { ScreenHost } from '../dom/screen/screen-host.js';
import { ordered } from '../editor/state.js';
import { comparePlaces } from '../screen/lines/place.js';
import { portOf } from '../store/port.js';
import type { Terminal } from '../store/types.js';
import { clamp } from '../text/strings.js';
import { Gutter, type SelectedLines } from './gutter.js';
import { ViewerLog, type ViewerOptions } from './viewer-log.js';

/** How many rows are shown above the lines that are scrolled to. */
const CONTEXT_ROWS = 3;

/** What one `LogView` knows of a terminal. */
export class Viewer {
  readonly log: ViewerLog;
  readonly gutter: Gutter;
  readonly terminal: Terminal;
  /** The lines that are to be scrolled to, once they have come. */
  #awaited: SelectedLines | undefined;
  /** The end of the selected lines that Shift does not move. */
  #anchor = 0;

  constructor(terminal: Terminal, options: ViewerOptions) {
    const { store, log } = portOf(terminal);
    this.terminal = terminal;
    this.log = new ViewerLog(log, options, () => store.setState({ output: { ...store.getState().output } }));
    this.gutter = new Gutter(this.log);
  }

  /** Marks some lines. Unless the person has `chosen` them, they are also opened and scrolled to. */
  select(lines: SelectedLines | null, chosen = false): void {
    this.gutter.selected = lines;
    this.#awaited = (!chosen && lines) || undefined;
    if (!lines?.includes(this.#anchor)) this.#anchor = lines?.[0] ?? 0;
    this.log.changed();
  }

  /** Scrolls to the selected lines, if that is still to do and they have come. */
  showSelected(host: ScreenHost): void {
    const { log } = this;
    const [first, last] = this.#awaited?.map((number) => log.origin + number - 1) ?? [];
    if (first === undefined || !host.font || comparePlaces({ line: first, offset: 0 }, log.end) >= 0) return;
    this.#awaited = undefined;
    log.folds.want(first, last!);
    log.changed();
    host.draw();
    host.scrollTo(log.rowOf({ line: first, offset: 0 }) - Math.min(CONTEXT_ROWS, host.rowsInView >> 1), true);
  }

  /** The lines that choosing the one in row `id` would select. */
  linesAt(id: number, extending: boolean): SelectedLines {
    const number = this.log.row(id).start.line + 1 - this.log.origin;
    if (!extending || !this.gutter.selected) this.#anchor = number;
    return ordered(this.#anchor, number);
  }

  /** The first row of the line before or after the end of the selection that moves, or else the top row in view. */
  rowBeside(host: ScreenHost, step: number): number {
    const { log } = this;
    const { selected } = this.gutter;
    if (!selected) return Math.min(Math.ceil(host.top) + (host.top > log.firstId ? 1 : 0), log.lastId);
    const line = log.origin + selected[selected[0] === this.#anchor ? 1 : 0] - 1;
    const id = log.rowOf({ line, offset: step < 0 ? 0 : Infinity }) + step;
    return clamp(id, log.firstId, log.lastId);
  }

  /** Opens or closes the section whose header is drawn in `box`. The header stays where it is. */
  toggle(host: ScreenHost, box: Element | null): void {
    const { log } = this;
    const section = this.gutter.sectionOf(box);
    if (!section) return;
    host.scrollTo(Math.min(host.top, log.rowOf({ line: section.start.line, offset: 0 })), true);
    log.folds.choose(section, !log.folds.isOpen(section));
    log.changed();
    host.draw();
  }
}
