import { countWhile } from '../text/sorted.js';
import type { Cue } from './cues.js';
import { holds, type Section, sectionsOf } from './sections.js';

/** From one line to before another. */
export type LineRange = readonly [from: number, to: number];

/** A log's sections, and which of them are open. */
export class Folds {
  #sections: Section[] = [];
  /** By line. Of several sections that start in one, the last has the header, and the others are always open. */
  #headers = new Map<number, Section>();
  #levels = new Map<number, 'error' | 'warning'>();
  /** What a person has chosen, by the header's line. */
  readonly #chosen = new Map<number, boolean>();
  #wanted: { readonly first: number; readonly last: number; readonly opened: Set<number> } | undefined;

  read(markers: readonly Cue[]): void {
    this.#sections = sectionsOf(markers);
    this.#headers = new Map(this.#sections.map((section) => [section.start.line, section]));
    this.#levels = new Map();
    for (const { kind, line } of markers)
      if (kind === 'error' || kind === 'warning') this.#levels.set(line, kind);
    this.#openWanted();
  }

  headerAt(line: number): Section | undefined {
    return this.#headers.get(line);
  }

  levelAt(line: number): string | undefined {
    return this.#levels.get(line);
  }

  /** The innermost section that a line is the header of, or is in. */
  around(line: number): Section | undefined {
    const sections = this.#sections;
    let section = sections[countWhile(sections.length, (at) => sections[at]!.start.line <= line) - 1];
    while (section && (line >= section.end || !this.#hasHeader(section))) section = section.parent;
    return section;
  }

  isOpen(section: Section): boolean {
    return !this.#hasHeader(section) || (this.#chosen.get(section.start.line) ?? section.open);
  }

  choose({ start }: Section, open: boolean): void {
    this.#chosen.set(start.line, open);
  }

  /** Opens the sections that hold some lines, each once, also when those come later. */
  want(first: number, last: number): void {
    this.#wanted = { first, last, opened: new Set() };
    this.#openWanted();
  }

  /** The lines in closed sections, in order. A section whose header is before `first` cannot be opened, so is open. */
  closed(first: number): LineRange[] {
    const ranges: LineRange[] = [];
    for (const section of this.#sections) {
      const { line } = section.start;
      if (line >= (ranges.at(-1)?.[1] ?? first) && !this.isOpen(section))
        ranges.push([line + 1, section.end]);
    }
    return ranges;
  }

  #hasHeader(section: Section): boolean {
    return this.#headers.get(section.start.line) === section;
  }

  #openWanted(): void {
    if (!this.#wanted) return;
    const { first, last, opened } = this.#wanted;
    for (const section of this.#sections) {
      if (!holds(section, first, last) || opened.has(section.start.line)) continue;
      opened.add(section.start.line);
      this.choose(section, true);
    }
  }
}
