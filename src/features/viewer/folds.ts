import { countWhile } from '../../core/text/sorted.js';
import type { ParsedPage } from './cues.js';
import type { Level } from './formats/log-format.js';
import { holds, Outline, type Section } from './sections.js';

/** A range of line numbers. The end is exclusive. */
export type LineRange = readonly [from: number, to: number];

/** A log's sections, and which of them are open. */
export class Folds {
  #outline = new Outline();
  /**
   * The finished pages, whose cues are permanently in the outline. `#dropped` counts the pages that have since
   * left the log.
   */
  #settled: readonly ParsedPage[] = [];
  #dropped = 0;
  /** The sections that the user opened (true) or closed (false), by the header's line. */
  #chosen = new Map<number, boolean>();
  #rangeToOpen: { readonly first: number; readonly last: number; readonly opened: Set<number> } | undefined;

  /** Reads the new parts of a log's pages. The last page may still change. */
  read(pages: readonly ParsedPage[]): void {
    const dropped = this.#settled.indexOf(pages[0]!);
    let kept = this.#settled.slice(Math.max(0, dropped));
    this.#dropped += dropped;
    if (dropped < 0 || this.#dropped > pages.length || kept.some((page, at) => page !== pages[at])) {
      this.#outline = new Outline();
      this.#dropped = 0;
      kept = [];
    }
    this.#outline.undoTentative();
    for (const { cues } of pages.slice(kept.length, -1)) this.#outline.add(cues);
    this.#outline.addTentative(pages.at(-1)!.cues);
    this.#settled = pages.slice(0, -1);
    this.#openPending();
  }

  /** The first line that may have been folded or unfolded since the last call. */
  takeChanges(): number {
    const { changedFrom } = this.#outline;
    this.#outline.changedFrom = Infinity;
    return changedFrom;
  }

  /**
   * The section whose header is this line. If several start here, the last gets the header, and the others
   * are always open.
   */
  headerAt(line: number): Section | undefined {
    const section = this.#outline.sections[this.#countBefore(line + 1) - 1];
    return section?.start.line === line ? section : undefined;
  }

  levelAt(line: number): Level | undefined {
    return this.#outline.levels.get(line);
  }

  /** The line numbers of the errors at or after a line. */
  errorsFrom(line: number): readonly number[] {
    const { errors } = this.#outline;
    const dropped = countWhile(errors.length, (at) => errors[at]! < line);
    return dropped ? errors.slice(dropped) : errors;
  }

  /** The innermost section that contains a line, or has it as its header. */
  around(line: number): Section | undefined {
    let section = this.#outline.sections[this.#countBefore(line + 1) - 1];
    while (section && (line >= section.end || !this.#hasHeader(section))) section = section.parent;
    return section;
  }

  isOpen(section: Section): boolean {
    return (this.#chosen.get(section.start.line) ?? section.open) || !this.#hasHeader(section);
  }

  /** Whether any section from line `first` on is closed. Returns `undefined` if there are no sections. */
  hasClosed(first: number): boolean | undefined {
    const { sections } = this.#outline;
    const from = this.#countBefore(first);
    return from < sections.length
      ? sections.some((section, at) => at >= from && !this.isOpen(section))
      : undefined;
  }

  choose({ start: { line } }: Section, open: boolean): void {
    if (this.#chosen.get(line) !== open)
      this.#outline.changedFrom = Math.min(this.#outline.changedFrom, line);
    this.#chosen.set(line, open);
  }

  chooseAll(open: boolean): void {
    for (const section of this.#outline.sections) this.choose(section, open);
  }

  /**
   * Moves the user's open and close choices after the log was printed again from line `first`, with the old
   * lines moved down by `shift`.
   */
  moveChoices(shift: number, first: number): void {
    const old = [...this.#chosen].filter(([line]) => line < first && line + shift >= first);
    this.#chosen = new Map(old.map(([line, open]) => [line + shift, open]));
    this.#outline.changedFrom = 0;
  }

  /**
   * Opens the sections that contain these lines, even if the lines arrive later. Each section is opened only
   * once.
   */
  openAround(first: number, last: number): void {
    this.#rangeToOpen = { first, last, opened: new Set() };
    this.#openPending();
  }

  /**
   * The closed sections that overlap a range. A section whose header is before `first` counts as open,
   * because the user could not open it.
   */
  closedIn([from, to]: LineRange, first: number): LineRange[] {
    return this.#reaching(from, to)
      .filter((section) => section.start.line >= first && !this.isOpen(section))
      .map(({ start, end }) => [start.line + 1, end]);
  }

  #countBefore(line: number): number {
    const { sections } = this.#outline;
    return countWhile(sections.length, (at) => sections[at]!.start.line < line);
  }

  /** The sections that overlap a range of lines. */
  #reaching(from: number, to: number): Section[] {
    const { sections } = this.#outline;
    const first = this.#countBefore(from);
    const found = sections.slice(first, this.#countBefore(to));
    for (let section = sections[first - 1]; section; section = section.parent)
      if (section.end > from) found.push(section);
    return found;
  }

  #hasHeader(section: Section): boolean {
    return this.headerAt(section.start.line) === section;
  }

  #openPending(): void {
    if (!this.#rangeToOpen) return;
    const { first, last, opened } = this.#rangeToOpen;
    for (const section of this.#reaching(first, last + 1)) {
      if (!holds(section, first, last) || opened.has(section.start.line)) continue;
      opened.add(section.start.line);
      this.choose(section, true);
    }
  }
}
