import { readText } from '../../core/screen/lines/read-lines.js';
import type { Row } from '../../core/screen/rows/row.js';
import type { Extension, Picture } from '../../view/dom/screen/draw/extensions.js';
import { duration, type Section } from './sections.js';
import type { ViewerLog } from './viewer-log.js';

/** A range of lines in a `LogView`, as the first and last numbers in the gutter. */
export type SelectedLines = readonly [first: number, last: number];

/** The maximum length of a title in a header button's accessible name. */
const MAX_TITLE = 200;

const timeOf = ({ seconds }: Section) => (seconds === undefined ? undefined : duration(seconds));

function setAttributes(
  element: Element,
  attributes: Record<string, string | number | boolean | undefined>,
): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/**
 * Adds line numbers and section headers to a screen's rows. It only sets attributes, and the stylesheet draws
 * them.
 */
export class Gutter implements Extension {
  selected: SelectedLines | null = null;
  /** The line of the error that the user has navigated to. */
  currentError: number | undefined;
  readonly #log: ViewerLog;
  readonly #headers = new WeakMap<Element, number>();
  /** The line of the sticky header. */
  #stickyLine: number | undefined;

  constructor(log: ViewerLog) {
    this.#log = log;
  }

  get inset(): number {
    return this.#log.inset;
  }

  /** The section whose header is drawn in a row. */
  sectionOf(box: Element | null): Section | undefined {
    return this.#headerAt(this.#headers.get(box!) ?? -1);
  }

  drawn({ list }: Picture): void {
    const { digits, inset, cols, options } = this.#log;
    const widths = { '--_digits': digits, '--_inset': inset, '--_cols': options.wrap ? '' : cols + inset };
    for (const [name, value] of Object.entries(widths))
      if (list.style.getPropertyValue(name) !== String(value)) list.style.setProperty(name, String(value));
  }

  heading(top: number, following: boolean): number | undefined {
    const log = this.#log;
    const { folds } = log;
    let section = log.isFiltered ? undefined : folds.around(log.row(top).start.line);
    if (section && !folds.isOpen(section)) section = section.parent;
    this.#stickyLine = section && section.start.line >= log.start.line ? section.start.line : undefined;
    if (this.#stickyLine === undefined) return undefined;
    // The user is reading this section, so keep it open when it ends.
    if (!following && section!.end === Infinity) folds.choose(section!, true);
    return log.rowOf({ line: this.#stickyLine, offset: 0 });
  }

  buttonKey({ start }: Row): string | undefined {
    return !start.offset && this.#headerAt(start.line) ? `section ${start.line}` : undefined;
  }

  decorateRow(box: HTMLElement, { start }: Row): void {
    const log = this.#log;
    const { line, offset } = start;
    const number = line + 1 - log.origin;
    const section = this.#headerAt(line);
    const isThere = line <= log.end.line;
    const isSelected = isThere && !!this.selected && number >= this.selected[0] && number <= this.selected[1];
    this.#headers.set(box, line);
    setAttributes(box, {
      'data-line': isThere && !offset && log.options.lineNumbers ? number : undefined,
      'data-level': log.folds.levelAt(line),
      'data-selected': isSelected ? '' : undefined,
      'data-current': line === this.currentError ? '' : undefined,
      'data-header': section && '',
      'data-duration':
        section && log.row(log.rowOf(start) + 1).start.line > line ? timeOf(section) : undefined,
    });
    if (section && !offset) this.#decorateHeader(box, section);
  }

  #decorateHeader(box: HTMLElement, section: Section): void {
    const { line } = section.start;
    const title =
      readText(this.#log, [
        { line, offset: 0 },
        { line, offset: MAX_TITLE },
      ]).trim() || `${line + 1 - this.#log.origin}`;
    setAttributes(box, {
      type: 'button',
      'aria-expanded': this.#log.folds.isOpen(section),
      'aria-label': title,
      'aria-description': timeOf(section),
      'data-stuck': line === this.#stickyLine ? '' : undefined,
    });
  }

  #headerAt(line: number): Section | undefined {
    return this.#log.isFiltered ? undefined : this.#log.folds.headerAt(line);
  }
}
